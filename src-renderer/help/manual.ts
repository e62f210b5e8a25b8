import { marked } from 'marked';
import readme from '../../README.md?raw';

const texts = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default', eager: true });

export interface ManualPage {
  file: string;
  title: string;
  text: string;
}

/** In the order of the README's table. */
export const MANUAL: ManualPage[] = [...readme.matchAll(/^\| \[(.+?)\]\(docs\/([\w-]+\.md)\)/gm)].map(
  ([, title, file]) => ({ file, title, text: texts[`../../docs/${file}`] }),
);

/** As code hosts name a heading's anchor, so that the same links work there and here. */
export const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, '')
    .replaceAll(' ', '-');

export function pagesWith(words: string): ManualPage[] {
  const wanted = words.toLowerCase().split(/\s+/);
  return MANUAL.filter(({ text }) => wanted.every((word) => text.toLowerCase().includes(word)));
}

/** The text is the program's own, never a user's. A link that leads out of the manual becomes plain text. */
export function rendered({ text }: ManualPage): Node[] {
  const { body } = new DOMParser().parseFromString(marked.parse(text, { async: false }), 'text/html');
  for (const heading of body.querySelectorAll<HTMLElement>('h1, h2, h3'))
    heading.dataset.anchor = anchorOf(heading.textContent);
  for (const link of body.querySelectorAll('a')) {
    if (!/^([\w-]+\.md)?(#.*)?$/.test(link.getAttribute('href')!)) link.replaceWith(...link.childNodes);
  }
  for (const picture of body.querySelectorAll('img')) picture.remove();
  return [...body.childNodes];
}
