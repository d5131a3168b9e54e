import {
  NavigationMenu,
  NavigationMenuContent,
  NavigationMenuItem,
  NavigationMenuLink,
  NavigationMenuLinkDescription,
  NavigationMenuList,
  NavigationMenuTrigger,
} from 'lacquer-ui';

export default function Basic() {
  return (
    <NavigationMenu aria-label="Main">
      <NavigationMenuList>
        <NavigationMenuItem>
          <NavigationMenuTrigger>Product</NavigationMenuTrigger>
          <NavigationMenuContent>
            <NavigationMenuLink href="#invoicing">
              Invoicing <NavigationMenuLinkDescription>Send bills and chase late ones.</NavigationMenuLinkDescription>
            </NavigationMenuLink>
            <NavigationMenuLink href="#expenses">
              Expenses <NavigationMenuLinkDescription>Scan receipts as you get them.</NavigationMenuLinkDescription>
            </NavigationMenuLink>
            <NavigationMenuLink href="#payroll">
              Payroll <NavigationMenuLinkDescription>Pay your team on time.</NavigationMenuLinkDescription>
            </NavigationMenuLink>
          </NavigationMenuContent>
        </NavigationMenuItem>
        <NavigationMenuItem>
          <NavigationMenuTrigger>Resources</NavigationMenuTrigger>
          <NavigationMenuContent>
            <NavigationMenuLink href="#guides">Guides</NavigationMenuLink>
            <NavigationMenuLink href="#changelog">Changelog</NavigationMenuLink>
          </NavigationMenuContent>
        </NavigationMenuItem>
        <NavigationMenuItem>
          <NavigationMenuLink href="#pricing" active>
            Pricing
          </NavigationMenuLink>
        </NavigationMenuItem>
      </NavigationMenuList>
    </NavigationMenu>
  );
}
