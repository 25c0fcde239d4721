import ipaddr from "ipaddr.js";

/** Whether an IP address belongs to the open internet. Text that is no address does not. */
export function isPublicAddress(text: string): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = ipaddr.process(text);
  if (address.range() !== "unicast") return false;
  // IPv6 outside 2000::/3 is unassigned or carries an IPv4 address in a retired form.
  return address.kind() === "ipv4" || address.match(ipaddr.parse("2000::"), 3);
}

export function isInRange(text: string, cidr: string): boolean {
  if (!ipaddr.isValid(text) || !ipaddr.isValidCIDR(cidr)) return false;
  const address = ipaddr.process(text);
  const [base, bits] = ipaddr.parseCIDR(cidr);
  return address.kind() === base.kind() && address.match(base, bits);
}

export const isAddress = ipaddr.isValid;
