import { Breadcrumbs, BreadcrumbsItem } from 'lacquer-ui';

export default function Basic() {
  return (
    <Breadcrumbs>
      <BreadcrumbsItem href="#projects">Projects</BreadcrumbsItem>
      <BreadcrumbsItem href="#atlas">Atlas</BreadcrumbsItem>
      <BreadcrumbsItem current>Settings</BreadcrumbsItem>
    </Breadcrumbs>
  );
}
