import {
  NavigationMenu,
  NavigationMenuContent,
  NavigationMenuItem,
  NavigationMenuLink,
  NavigationMenuLinkDescription,
  NavigationMenuList,
  NavigationMenuTrigger,
  NavigationMenuViewport,
} from 'lacquer-ui';
import styles from './Nested.module.css';

export default function Nested() {
  return (
    <NavigationMenu aria-label="Site">
      <NavigationMenuList>
        <NavigationMenuItem>
          <NavigationMenuTrigger>Solutions</NavigationMenuTrigger>
          <NavigationMenuContent className={styles.panel}>
            <NavigationMenu className={styles.split} orientation="vertical" defaultValue="teams" withPopup={false}>
              <NavigationMenuList>
                <NavigationMenuItem value="teams">
                  <NavigationMenuTrigger>Teams</NavigationMenuTrigger>
                  <NavigationMenuContent>
                    <NavigationMenuLink href="#design">
                      Design <NavigationMenuLinkDescription>Review work in one place.</NavigationMenuLinkDescription>
                    </NavigationMenuLink>
                    <NavigationMenuLink href="#support">
                      Support <NavigationMenuLinkDescription>Answer from a shared inbox.</NavigationMenuLinkDescription>
                    </NavigationMenuLink>
                  </NavigationMenuContent>
                </NavigationMenuItem>
                <NavigationMenuItem value="industries">
                  <NavigationMenuTrigger>Industries</NavigationMenuTrigger>
                  <NavigationMenuContent>
                    <NavigationMenuLink href="#retail">
                      Retail{' '}
                      <NavigationMenuLinkDescription>Keep stock and sales in step.</NavigationMenuLinkDescription>
                    </NavigationMenuLink>
                    <NavigationMenuLink href="#education">
                      Education{' '}
                      <NavigationMenuLinkDescription>Plan terms and timetables.</NavigationMenuLinkDescription>
                    </NavigationMenuLink>
                  </NavigationMenuContent>
                </NavigationMenuItem>
              </NavigationMenuList>
              <NavigationMenuViewport />
            </NavigationMenu>
          </NavigationMenuContent>
        </NavigationMenuItem>
      </NavigationMenuList>
    </NavigationMenu>
  );
}
