/** The sample companies' logos. Their letters are strokes, so that they need no font. */

const ROUND = 'M9 0A9 10 0 0 0 9 20A9 10 0 0 0 9 0Z';
const BOWL = 'M0 20V0H7A5.5 5.5 0 0 1 7 11H0';

/** Each capital's width and path, 20 high. */
const LETTERS: Record<string, [number, string]> = {
  ' ': [4, ''],
  A: [16, 'M0 20L8 0L16 20M3 14H13'],
  B: [13, 'M7 9.5A4.75 4.75 0 0 0 7 0H0V20H7.5A5.25 5.25 0 0 0 7.5 9.5H0'],
  D: [15, 'M0 0V20H6A9 10 0 0 0 6 0Z'],
  E: [11, 'M11 0H0V20H11M0 10H9'],
  G: [17, 'M15.5 3A9 10 0 1 0 17 15V11H10'],
  H: [14, 'M0 0V20M14 0V20M0 10H14'],
  I: [0, 'M0 0V20'],
  K: [13, 'M0 0V20M12 0L0 12.5M4.5 8.5L13 20'],
  L: [10, 'M0 0V20H11'],
  M: [18, 'M0 20V0L9 14L18 0V20'],
  N: [14, 'M0 20V0L14 20V0'],
  O: [18, ROUND],
  P: [12, BOWL],
  Q: [18, `${ROUND}M11 14L18 21`],
  R: [13, `${BOWL}M7 11L13 20`],
  S: [13, 'M12 2.5C9-1.5 1-.5 1 5C1 11 13 8.5 13 15C13 21 3 21.5 0 17'],
  T: [14, 'M0 0H14M7 0V20'],
  U: [14, 'M0 0V13A7 7 0 0 0 14 13V0'],
  V: [16, 'M0 0L8 20L16 0'],
  W: [24, 'M0 0L6 20L12 2L18 20L24 0'],
  X: [14, 'M0 0L14 20M14 0L0 20'],
};

/** A mark of 64 by 64, and a name beside it. */
function logo(mark: string, name: string, { colour, weight, gap }: { colour: string; weight: number; gap: number }) {
  let left = 80;
  const letters = [...name].map((letter) => {
    const [width, path] = LETTERS[letter] ?? [0, ''];
    const drawn = `<path transform="translate(${left} 22)" d="${path}"/>`;
    left += width + gap;
    return drawn;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${left - gap + weight} 64" fill="none" stroke-linecap="round" stroke-linejoin="round">
    ${mark}<g stroke="${colour}" stroke-width="${weight}">${letters.join('')}</g>
  </svg>`;
}

export const PROVIDER_LOGO = logo(
  `<rect width="64" height="64" rx="15" fill="#12486b"/>
  <path d="M32 21L58 12V30ZM32 21L6 12V30Z" fill="#fbbf3c"/>
  <path d="M25 15L32 8L39 15ZM27 28H37L38 35H26ZM25.4 39H38.600L39.5 45H24.500ZM24 49H40L41 56H23Z" fill="#fff"/>
  <rect x="27" y="17" width="10" height="9" rx="1.5" fill="#fff"/>`,
  'LIGHTHOUSE IT',
  { colour: '#12486b', weight: 3.6, gap: 7.5 },
);

/** By the customer's name. */
export const CUSTOMER_LOGOS: Record<string, string> = {
  'Brightwater Dental Group': logo(
    `<path d="M32 2C44 17 55 27 55 40A23 22 0 0 1 9 40C9 27 20 17 32 2Z" fill="#14a3b8"/>
    <path d="M20 40A12.5 12.5 0 0 0 44 40" stroke="#fff" stroke-width="4.5"/>`,
    'BRIGHTWATER',
    { colour: '#0b6b7a', weight: 3, gap: 7 },
  ),
  'Delvaux & Lemaire Avocats': logo(
    `<circle cx="32" cy="32" r="32" fill="#6d1f33"/>
    <path d="M32 14V49M23 49H41M17 21H47M17 21L11 35H23ZM47 21L41 35H53Z" stroke="#ecd3a0" stroke-width="2"/>
    <path d="M11 35A6 5 0 0 0 23 35ZM41 35A6 5 0 0 0 53 35Z" fill="#ecd3a0"/>`,
    'DELVAUX LEMAIRE',
    { colour: '#6d1f33', weight: 2.2, gap: 7 },
  ),
  'Studio Lindqvist Architects': logo(
    `<path d="M2 2H22V42H62V62H2Z" fill="#22252a"/><path d="M27 37V2A35 35 0 0 1 62 37Z" fill="#d9663b"/>`,
    'LINDQVIST',
    { colour: '#22252a', weight: 2, gap: 10 },
  ),
  'Veldkamp Logistiek': logo(
    `<path d="M0 8H17L37 32L17 56H0L20 32Z" fill="#1f6b3d"/><path d="M27 8H44L64 32L44 56H27L47 32Z" fill="#f08a1c"/>`,
    'VELDKAMP',
    { colour: '#1f6b3d', weight: 5, gap: 8.5 },
  ),
};
