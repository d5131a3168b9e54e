export const me = 'Mira Okafor';

export const people = [me, 'Jonas Weber', 'Priya Nair', 'Tomás Reyes', 'Hana Sato'];
