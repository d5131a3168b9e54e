/** Extensions by the first half of their type. After a colon comes the second half, where it is not the extension. */
const known = {
  image: 'jpg:jpeg jpeg png gif webp avif heic heif bmp tif:tiff tiff svg:svg+xml',
  video: 'mp4 webm mov:quicktime mkv:x-matroska avi:x-msvideo',
  audio: 'mp3:mpeg m4a:mp4 wav ogg opus flac aac',
  text: 'txt:plain log:plain md:markdown csv tsv:tab-separated-values html ics:calendar',
  application:
    'pdf json xml zip yaml yml:yaml doc:msword xls:vnd.ms-excel ' +
    'docx:vnd.openxmlformats-officedocument.wordprocessingml.document ' +
    'xlsx:vnd.openxmlformats-officedocument.spreadsheetml.sheet ' +
    'pptx:vnd.openxmlformats-officedocument.presentationml.presentation',
};

/** A browser asks the system for a file's type, and Windows has none for Markdown or HEIC, and its own for CSV and ZIP. */
function usualType(name: string): string {
  for (const [kind, entries] of Object.entries(known)) {
    for (const [extension, subtype = extension] of entries.split(' ').map((entry) => entry.split(':'))) {
      if (name.endsWith(`.${extension}`)) return `${kind}/${subtype}`;
    }
  }
  return '';
}

const bare = (type: string): string => type.split(';')[0].trim().toLowerCase();

/** Whether a file matches an `accept` attribute. A browser holds only its picker to that, and only as a hint. */
export function accepts(accept: string | undefined, file: File): boolean {
  const rules = (accept ?? '').split(',').map(bare).filter(Boolean);
  const name = file.name.toLowerCase();
  const types = [bare(file.type), usualType(name)];
  const matches = (rule: string): boolean => {
    if (rule === '*' || rule === '*/*') return true;
    if (rule.startsWith('.')) return name.endsWith(rule);
    return types.some((type) => (rule.endsWith('/*') ? type.startsWith(rule.slice(0, -1)) : type === rule));
  };
  return rules.length === 0 || rules.some(matches);
}
