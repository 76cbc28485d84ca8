import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const CITED = /marked line \(line (\d+)\)|高亮(?:行|的最后一行)（第 (\d+) 行）/g;

test.each(['chapters', 'zh-cn/chapters'])(
  'a line that %s cite by number is marked in the cell above',
  (folder) => {
    const cited = readdirSync(`src/content/docs/${folder}`).flatMap((file) =>
      readFileSync(`src/content/docs/${folder}/${file}`, 'utf8')
        .split('<Cell ')
        .flatMap((part) => {
          const marked = /^[^>]*mark="([^"]*)"/.exec(part)?.[1].split(/\D+/) ?? [];
          return [...part.matchAll(CITED)].map(([, english, chinese]) => ({
            file,
            line: english ?? chinese,
            marked,
          }));
        }),
    );
    expect(cited).not.toEqual([]);
    expect(cited.filter(({ line, marked }) => !marked.includes(line))).toEqual([]);
  },
);
