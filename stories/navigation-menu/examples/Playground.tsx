import {
  NavigationMenu,
  NavigationMenuContent,
  NavigationMenuItem,
  NavigationMenuLink,
  NavigationMenuLinkDescription,
  NavigationMenuList,
  NavigationMenuTrigger,
} from 'lacquer-ui';

export default function Playground() {
  return (
    <NavigationMenu aria-label="Docs" value="learn">
      <NavigationMenuList>
        <NavigationMenuItem value="learn">
          <NavigationMenuTrigger>Learn</NavigationMenuTrigger>
          <NavigationMenuContent>
            <NavigationMenuLink href="#quick-start">
              Quick start{' '}
              <NavigationMenuLinkDescription>Your first project in ten minutes.</NavigationMenuLinkDescription>
            </NavigationMenuLink>
            <NavigationMenuLink href="#recipes">Recipes</NavigationMenuLink>
          </NavigationMenuContent>
        </NavigationMenuItem>
        <NavigationMenuItem>
          <NavigationMenuLink href="#reference" active>
            Reference
          </NavigationMenuLink>
        </NavigationMenuItem>
      </NavigationMenuList>
    </NavigationMenu>
  );
}
