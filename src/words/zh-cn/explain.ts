import { explainer, type Reasons } from '../explainer.js';
import { CALL_REASONS } from './call-reasons.js';
import { DECISION_REASONS } from './decision-reasons.js';

export const REASONS: Reasons = {
  inputs: {
    DOWN: '手指按下，手势开始。',
    MOVE: '触摸屏上报各手指的当前位置。',
    UP: '最后一根手指抬起，手势结束。',
    CANCEL: '系统收走了这个手势。',
    OUTSIDE: '手指按在了这个窗口之外。',
    POINTER_DOWN: '又一根手指按下。',
    POINTER_UP: '一根手指抬起，屏幕上还有别的手指。',
  },
  calls: CALL_REASONS,
  decisions: DECISION_REASONS,
  timers: {
    tap: '轻点定时器',
    'long-press': '长按定时器',
    click: '点击任务',
    unpress: '按下状态复位任务',
    'show-press': '按下反馈定时器',
    'single-tap': '单击确认定时器',
  },
  phases: {
    set: '{view} 的{timer}已投递，{wait}。',
    fired: '{view} 的{timer}到期执行。',
    cancelled: '{view} 的{timer}被取消。',
  },
  waits: { later: '{ms} ms 后执行', soon: '主线程一空闲就执行' },
};

export const explain = explainer(REASONS);
