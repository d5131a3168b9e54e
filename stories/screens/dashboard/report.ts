export const periods = [7, 30, 90];

export interface Figure {
  total: number;
  /** Against the period before, as a fraction. */
  change: number;
  /** At most 15 points of the period. */
  trend: number[];
}

export interface City extends Figure {
  id: string;
}

/** A made-up count for a number of days ago. It grows by the day, swells at weekends, and wanders a little. */
const measure = (today: number, growth: number, weekend: number, seed: number) => (ago: number) =>
  Math.round(
    today *
      Math.exp(-growth * ago) *
      (1 + weekend * Math.cos(((ago - 2.5) * 2 * Math.PI) / 7)) *
      (1 + 0.04 * Math.sin(ago * 0.41 + seed) + 0.025 * Math.sin(ago * 1.7 + seed * 3)),
  );

const driving = measure(5200, 0.002, -0.06, 1);
const walking = measure(2700, 0.004, 0.14, 2);
const cycling = measure(1900, 0.014, 0.16, 3);
const routes = (ago: number) => driving(ago) + walking(ago) + cycling(ago);

const cities = {
  London: measure(1480, 0.004, 0.03, 4),
  Berlin: measure(1130, 0.008, 0.05, 5),
  Tokyo: measure(940, 0.002, -0.04, 6),
  'New York': measure(810, -0.003, 0.02, 7),
  Amsterdam: measure(720, 0.012, 0.06, 8),
  'São Paulo': measure(520, 0.005, -0.03, 9),
  Lagos: measure(430, 0.01, 0.02, 10),
  Sydney: measure(350, -0.005, 0.07, 11),
  Oslo: measure(260, 0.007, 0.09, 12),
  Nairobi: measure(210, 0.006, 0.03, 13),
};

const platforms = { iPhone: 0.46, Android: 0.35, Web: 0.12, 'In the car': 0.07 };
const regions = { Alps: 0.27, Lakes: 0.19, Iceland: 0.15, Dolomites: 0.12, Pyrenees: 0.08, Patagonia: 0.05 };

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** What a server would answer for the last so many days. */
export function reportFor(days: number) {
  const agos = Array.from({ length: days }, (_, index) => days - 1 - index);

  function figure(count: (ago: number) => number): Figure {
    const values = agos.map(count);
    const step = Math.ceil(days / 15);
    return {
      total: sum(values),
      change: sum(values) / sum(agos.map((ago) => count(ago + days))) - 1,
      trend: values.filter((_, index) => index % step === 0),
    };
  }

  const shares = (of: Record<string, number>, { total }: Figure) =>
    Object.entries(of).map(([name, share]) => ({ name, count: Math.round(total * share) }));

  const figures = {
    routes: figure(routes),
    revenue: figure(measure(1720, 0.003, 0.03, 14)),
    downloads: figure(measure(640, 0.007, 0.08, 15)),
    requests: figure(measure(21, -0.004, -0.06, 16)),
  };
  return {
    figures,
    byDay: agos.map((ago) => ({
      day: new Date(Date.UTC(2026, 3, 28 - ago)).toISOString().slice(0, 10),
      driving: driving(ago),
      walking: walking(ago),
      cycling: cycling(ago),
    })),
    byPlatform: shares(platforms, figures.routes),
    byRegion: shares(regions, figures.downloads),
    cities: Object.entries(cities).map(([id, count]): City => ({ id, ...figure(count) })),
  };
}

export type Report = ReturnType<typeof reportFor>;
