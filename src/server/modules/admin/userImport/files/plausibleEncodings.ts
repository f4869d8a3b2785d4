import iconv from 'iconv-lite';

import type { ImportEncoding } from '@contract/admin/userImport';

/** Text that was decoded with the wrong code page does not look like names in that page's script. */
const looksRight: Partial<Record<ImportEncoding, (text: string) => boolean>> = {
  'windows-1252': (text) => foreignWords(text).every(isWesternWord),
  'windows-1251': (text) => foreignWords(text).every(isCyrillicWord),
  gb18030: (text) => looksChinese(text) && !mayBeKorean(text),
};

const COMMON_CHINESE_SURNAMES =
  '王李张刘陈杨黄赵吴周徐孙马朱胡郭何林高罗郑梁谢宋唐许邓韩冯曹彭曾肖田董潘袁蔡蒋余于杜叶程魏苏吕丁任卢姚沈钟姜崔谭陆范汪廖石金韦贾夏付方邹熊白孟秦邱侯江尹薛闫段雷龙黎史陶贺毛郝顾龚邵万覃武钱戴严莫孔向常欧';

const PUNCTUATION = /[\s!-@[-`{-~‘’“”–—…•·€®©™°«»、，。（）：]+/u;

export function plausibleEncodings(sample: Buffer): ImportEncoding[] {
  return Object.entries(looksRight)
    .filter(([encoding, test]) => test(iconv.decode(sample, encoding)))
    .map(([encoding]) => encoding as ImportEncoding);
}

/** The words that contain non-ASCII characters. */
function foreignWords(text: string): string[] {
  return text.split(PUNCTUATION).filter((word) => /\P{ASCII}/u.test(word));
}

function isWesternWord(word: string): boolean {
  const isMostlyAscii = word.length === 1 || (/[a-z]/i.test(word) && !/\P{ASCII}{4}/u.test(word));

  return (
    /^\p{Script=Latin}+$/u.test(word) && isMostlyAscii && !/\p{Ll}(?!\p{ASCII})\p{Lu}/u.test(word)
  );
}

function isCyrillicWord(word: string): boolean {
  return /^[А-ЯЁІЇЄ][а-яёіїє]{2,}$/.test(word);
}

function looksChinese(text: string): boolean {
  const characters = text.match(/\P{ASCII}/gu) ?? [];
  const everyday = characters.filter(isEverydayCharacter);

  // Misread as Chinese, an accented letter and its neighbour become a Han character mid-word.
  const isGlued = /[a-z]\p{Script=Han}[a-z]/iu.test(text);
  const hasOtherScripts = /[\uFFFD\p{Script=Hiragana}\p{Script=Katakana}\p{Private_Use}]/u.test(
    text,
  );

  return !isGlued && !hasOtherScripts && everyday.length >= characters.length / 2;
}

/** GB 2312's first level holds the 3,755 characters in common use. */
function isEverydayCharacter(character: string): boolean {
  const [lead = 0, trail = 0] = iconv.encode(character, 'gb18030');

  return lead >= 0xb0 && lead <= 0xd7 && trail >= 0xa1;
}

/** Korean bytes also decode as valid Chinese, but not into common Chinese surnames. */
function mayBeKorean(text: string): boolean {
  const cells = text.split('\n').map((cell) => cell.trim());
  const asKorean = iconv.decode(iconv.encode(text, 'gb18030'), 'euc-kr');

  return (
    /^\s*[\p{Script=Hangul} ]+$/mu.test(asKorean) &&
    cells.filter((cell) => COMMON_CHINESE_SURNAMES.includes(cell.charAt(0))).length <
      cells.length / 8
  );
}
