const SHORTEST_TELLING_WORD = 4;

const wordsOf = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/&(amp|nbsp);/g, ' ')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/**
 * The first of these customers that a text seems to name. People shorten "Veldkamp Logistiek" to "Veldkamp", so a
 * name's opening is enough: its first word, and the next ones while that is as short as "De" or "The".
 */
export function mentionedIn(text: string, customers: string[]) {
  const written = ` ${wordsOf(text).join(' ')} `;
  return customers.find((customer) => {
    const opening = wordsOf(customer).reduce(
      (taken, word) => (taken.length < SHORTEST_TELLING_WORD ? `${taken} ${word}`.trim() : taken),
      '',
    );
    return opening !== '' && written.includes(` ${opening} `);
  });
}
