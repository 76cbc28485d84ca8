import { inLanguage } from '../../words/languages.js';
import { Phrasebook } from '../../words/phrasebook.js';
import { PASTED_XML_PHRASES } from '../../words/zh-cn/pasted-xml-phrases.js';
import { SKETCH_PHRASES } from '../../words/zh-cn/sketch-phrases.js';

/** Translates why a sketch or a layout is refused. The command shares those checks, so they speak English. */
export function faultsIn(lang: string): Phrasebook {
  return new Phrasebook(inLanguage({ en: {}, 'zh-CN': { ...PASTED_XML_PHRASES, ...SKETCH_PHRASES } }, lang));
}
