export interface Product {
  id: number;
  name: string;
  /** In whole euros. */
  price: number;
  colour: string;
  /** An SVG path in a box of 48 by 48. */
  outline: string;
}

const SHAPES: [name: string, price: number, outline: string][] = [
  ['mug', 18, 'M10 13h22v4h3a7 7 0 0 1 0 14h-3v2a5 5 0 0 1-5 5H15a5 5 0 0 1-5-5zM32 20v8h3a4 4 0 0 0 0-8z'],
  ['bowl', 24, 'M5 19h38c0 8-5 14-12 16v3H17v-3C10 33 5 27 5 19z'],
  ['vase', 46, 'M18 6h12c-3 9 6 12 6 22 0 6-3 11-6 14H18c-3-3-6-8-6-14 0-10 9-13 6-22z'],
  [
    'teapot',
    62,
    'M21 11h6v3c4 1 7 3 8 5 12-3 12 14 1 14l-4 5H16c-4-4-9-5-13-19h4l5 5c1-6 4-9 9-10zM37 22v8c6-1 6-9 0-8z',
  ],
  ['dish', 21, 'M3 26h42c-2 5-7 8-13 8v2H16v-2c-6 0-11-3-13-8z'],
  ['jug', 38, 'M9 8h20v6c14-2 14 17 3 18 0 4-1 7-3 9H14c-6-8-1-18 0-25zM30 17l2 12c7-2 7-13-2-12z'],
  ['beaker', 14, 'M13 12h22l-3 25a3 3 0 0 1-3 3H19a3 3 0 0 1-3-3z'],
  ['planter', 33, 'M8 12h32v7H8zM11 21h26l-4 19H15z'],
  ['bottle', 29, 'M21 5h6v11c5 2 7 5 7 10v13a3 3 0 0 1-3 3H17a3 3 0 0 1-3-3V26c0-5 2-8 7-10z'],
  ['jar', 27, 'M21 7h6v3h7v4H14v-4h7zM15 16h18c6 5 6 19 0 25H15c-6-6-6-20 0-25z'],
];

const GLAZES = Object.entries({
  Clay: '#c0694a',
  Sage: '#7f9c7a',
  Cobalt: '#3c5fa3',
  Ochre: '#d39c35',
  Plum: '#7d4a6b',
  Lagoon: '#3d8f92',
  Rose: '#d58a8a',
  Slate: '#56616d',
  Moss: '#66753a',
  Sand: '#bda37c',
});

export const PRODUCTS: Product[] = GLAZES.flatMap((_, row) =>
  SHAPES.map(([shape, price, outline], column) => {
    const [glaze, colour] = GLAZES[(row + column) % GLAZES.length];
    return {
      id: row * SHAPES.length + column,
      name: `${glaze} ${shape}`,
      price: price + row,
      colour,
      outline,
    };
  }),
);
