import { Paperclip } from "lucide";
import { Icon } from "../ui/icon.tsx";
import { SafeLink } from "./safe-link.tsx";

const PICTURE = /^data:image\/(png|jpeg|gif|webp);base64,/;

/** A file in a message. Only a picture that the message itself holds is shown; a remote one is a link. */
export function Attachment({ url, name = "File" }: { url: string; name?: string }) {
  if (PICTURE.test(url)) return <img class="picture" src={url} alt={name} />;
  // As plain bytes, a file can be saved and can never open as a page.
  const bytes = url.startsWith("data:") && url.replace(/^data:[^,]*?(;base64)?,/, "data:application/octet-stream$1,");
  return (
    <span class="chip">
      <Icon of={Paperclip} />
      {bytes ? (
        <a href={bytes} download={name}>
          {name}
        </a>
      ) : (
        <SafeLink to={url}>{name}</SafeLink>
      )}
    </span>
  );
}
