/** react-pdf takes a bookmark on any node, but its types allow one only on a page. Spread this into the props. */
export const bookmark = (title: string): object => ({ bookmark: title });
