/** What the PDF's cover shares with its preview on the branding page, in points. */

const LOGO = { width: 190, height: 88, area: 6000 };

export const COVER_RINGS = [40, 80, 120, 160, 200, 240];

/** Bounding the area as well gives a wide logo and a square one about the same weight. */
export function coverLogoSize({ width, height }: { width: number; height: number }) {
  const scale = Math.min(LOGO.width / width, LOGO.height / height, Math.sqrt(LOGO.area / (width * height)));
  return { width: width * scale, height: height * scale };
}
