import fc from 'fast-check';
import { expect, test } from 'vitest';
import { picturesIn, renderMarkdown } from './markdown.ts';

function render(source) {
  const warnings = [];
  const html = renderMarkdown(source, { pictureUrl: (path) => `files/${path}`, warn: (text) => warnings.push(text) });
  return { html, warnings };
}

test.each([
  '$a_i^2$',
  '$$a_i^2$$',
  '\\(a_i^2\\)',
  '\\[a_i^2\\]',
  '```math\na_i^2\n```',
  '設$a_i^2$為',
  'so $$a_i^2$$ is',
])('%j is maths', (source) => expect(render(source).html).toMatch(/<math.*<msubsup>/));

test('prices and code are not maths', () => {
  expect(render('It costs $5 or $6, in all.\n\n`$a$` and `$$b$$` are code.').html).not.toContain('<math');
});

test('a formula with a mistake is shown as written, with a warning', () => {
  expect(render('$\\nonsense{<b>}$')).toEqual({
    html: '<p><code>\\nonsense{&lt;b&gt;}</code></p>\n',
    warnings: [expect.stringContaining('\\nonsense')],
  });
});

test("an author's comments and front matter are left out, but not from code", () => {
  const { html } = render('---\ntitle: hint\n---\nA <!-- hint --> B\n\n<!--\nhint\n\nhint\n-->\n\n    <!-- code -->');
  expect(html).not.toContain('hint');
  expect(html).toContain('&lt;!-- code --&gt;');
});

test('a line break within Chinese adds no space', () => {
  expect(render('物流\n中心，\n零售店 and\nso').html).toBe('<p>物流中心，零售店 and\nso</p>\n');
});

test('pictures are found in both forms, and Windows line ends change nothing', () => {
  const source = '![a](a.png)\n\n<img width=40 src="b.png" onerror="x()">\n\n`![c](c.png)`\n\n$$\nx\n$$\n';
  expect(picturesIn(source)).toEqual(['a.png', 'b.png']);
  expect(render(source.replaceAll('\n', '\r\n'))).toEqual(render(source));
});

test('no markup of a statement gets a script, a handler or a style into the page', () => {
  const piece = fc.constantFrom(
    ...['<script>', '</script>', '<img src=x onerror=x()>', '<b onclick="x()">', '<b>', '[a](javascript:x())', '"'],
    ...[
      '<div style="x">',
      '$',
      '$$',
      '\\href{javascript:x()}{a}',
      '\\text{',
      '}',
      '![',
      '](a"onload="x)',
      '\n\n',
      '<!--',
    ],
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 10 }), (pieces) => {
      const tags = render(pieces.join('')).html.match(/<[^>]*>/g) ?? [];
      const bare = tags.map((tag) => tag.replace(/="[^"]*"/g, '='));
      expect(bare.filter((tag) => /<script|\son\w+=|\sstyle=/.test(tag))).toEqual([]);
      expect(tags.filter((tag) => /href="javascript/.test(tag))).toEqual([]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
