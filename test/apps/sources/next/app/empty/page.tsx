export default function Page() {
  return <p>Nothing of Lacquer</p>;
}
