import {
  Breadcrumbs,
  BreadcrumbsItem,
  Button,
  PageHeader,
  PageHeaderActions,
  PageHeaderDescription,
  PageHeaderTitle,
} from 'lacquer-ui';

export default function Basic() {
  return (
    <PageHeader>
      <Breadcrumbs>
        <BreadcrumbsItem href="#workspace">Workspace</BreadcrumbsItem>
        <BreadcrumbsItem current>Members</BreadcrumbsItem>
      </Breadcrumbs>
      <PageHeaderTitle>Members</PageHeaderTitle>
      <PageHeaderDescription>Everyone here can see every project in this workspace.</PageHeaderDescription>
      <PageHeaderActions>
        <Button variant="outline">Export list</Button>
        <Button>Invite</Button>
      </PageHeaderActions>
    </PageHeader>
  );
}
