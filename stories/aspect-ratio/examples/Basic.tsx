import { AspectRatio } from 'lacquer-ui';

const hills = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 90"><path fill="#cfe3f5" d="M0 0h90v90H0z"/>
  <circle cx="66" cy="34" r="6" fill="#fff6d6"/><path fill="#7fa9a0" d="M0 56q22-22 48-2t42-4v40H0z"/>
  <path fill="#41756b" d="M0 64q30 4 52-5t38 3v28H0z"/></svg>`,
)}`;

export default function Basic() {
  return (
    <AspectRatio ratio={16 / 9} style={{ maxWidth: '24rem' }}>
      <img src={hills} alt="Green hills under a pale sun" />
    </AspectRatio>
  );
}
