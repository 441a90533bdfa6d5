/** Adds the filter and the buttons of each listing. The file can be read whole without it. */
export const SCRIPT = /* js */ `
const plain = (text) => text.normalize('NFD').replace(/\\p{M}/gu, '').toLowerCase();
const texts = new WeakMap();
const textOf = (element) => texts.get(element) ?? texts.set(element, plain(element.textContent)).get(element);
const listBehind = (link) => document.getElementById(link.hash.slice(1));
const listsBehind = (element) => [...element.querySelectorAll('a.same')].map(listBehind);

// A row that matches by a member would otherwise not show why.
function reveal(row, searches) {
  row.closest('.block').open = true;
  for (const group of row.querySelectorAll('.group')) {
    const [summary, inside] = group.children;
    const isShort = inside.querySelectorAll('li').length <= 50;
    if (isShort && searches.some((search) => search(inside) && !search(summary))) group.open = true;
  }
}

function filter(listing, typed) {
  const words = plain(typed).split(/\\s+/).filter(Boolean);
  const searches = words.map((word) => {
    const found = new Map();
    // A list that is referred to can refer to others in its turn.
    const holds = (element) => textOf(element).includes(word) || listsBehind(element).some(search);
    const search = (element) => found.get(element) ?? found.set(element, holds(element)).get(element);
    return search;
  });
  const matches = [];
  for (const block of listing.querySelectorAll('.block')) {
    const heading = block.querySelector('summary .title');
    const before = matches.length;
    for (const row of block.querySelectorAll('tbody > tr')) {
      row.hidden = !searches.every((search) => search(heading) || search(row));
      if (!row.hidden) matches.push(row);
    }
    block.hidden = matches.length === before;
  }
  if (words.length > 0 && matches.length <= 500) for (const row of matches) reveal(row, searches);
  const status = listing.querySelector('[role=status]');
  const count = matches.length.toLocaleString(document.documentElement.lang);
  status.textContent = words.length > 0 ? status.dataset.label + ' ' + count : '';
}

for (const listing of document.querySelectorAll('.listing')) {
  const tools = listing.querySelector('.tools');
  tools.hidden = false;
  for (const button of tools.querySelectorAll('button')) {
    button.addEventListener('click', () => {
      for (const details of listing.querySelectorAll('details')) details.open = button.value === 'open';
    });
  }
  let timer;
  tools.querySelector('input').addEventListener('input', ({ target }) => {
    clearTimeout(timer);
    timer = setTimeout(() => filter(listing, target.value), 150);
  });
}

// A long list of members is in the file once. It is copied to where it is asked for, so the reader keeps their place.
function copyList(link) {
  const copy = listBehind(link).cloneNode(true);
  for (const element of [copy, ...copy.querySelectorAll('[id]')]) element.removeAttribute('id');
  link.replaceWith(copy);
  for (let holder = copy; holder; holder = holder.parentElement) texts.delete(holder);
  return copy;
}

document.addEventListener('click', (event) => {
  const link = event.target.closest('a.same');
  if (link) {
    event.preventDefault();
    Object.assign(copyList(link), { tabIndex: -1 }).focus();
  }
  event.target.closest('.group > summary')?.parentElement.querySelectorAll('a.same').forEach(copyList);
});
`;
