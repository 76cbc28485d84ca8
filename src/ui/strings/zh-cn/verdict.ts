import type { verdict as english } from '../en/verdict.js';

export const verdict: typeof english = {
  status: {
    passed: '已通过',
    failed: '还没通过',
    'compile-error': '代码无法运行',
    crashed: '代码崩溃了',
    timeout: '代码已被终止',
    refused: '代码超出限制',
    missing: '没有答案',
    unavailable: '检查未能运行',
  },
  verdict: {
    checking: '正在检查…',
    unchecked: '点“运行”在手机上试用代码，点“检查”评分。',
    expected: '初始代码本身就有问题，不通过是正常的。',
    replay: '回放',
    stale: '这次检查之后，你又改过代码。',
    title: '检查结果',
    tally: (passed, total) => `通过 ${passed} / ${total} 项测试`,
    points: (score, max) => `${score} / ${max} 分`,
    moreFailures: (count) => `另有 ${count} 项未通过`,
    passes: (count) => `${count} 项已通过`,
  },
};
