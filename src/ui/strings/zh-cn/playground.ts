import type { Question } from '../../../playground/why/index.js';
import type { playground as english } from '../en/playground.js';
import { presets } from './playground-presets.js';

const THINGS: Record<Question, string> = {
  DOWN: 'DOWN',
  MOVE: '全部 MOVE',
  UP: 'UP',
  onClick: '点击',
  onLongClick: '长按',
};

const isClick = (question: Question): boolean => question.startsWith('on');

export const playground: typeof english = {
  title: '实验场',
  description: '复现你自己遇到的滑动冲突，拨一下开关，看看结果哪里变了，又是为什么。',
  loading: '实验场正在加载，需要启用 JavaScript。',
  presets,
  close: '关闭',
  bar: {
    name: '实验名称',
    open: '打开',
    paste: '粘贴 XML',
    undo: '撤销',
    share: '分享',
    origin: {
      preset: '这是预设。一经修改，就会另存为你自己的实验。',
      link: '来自分享链接。你自己的实验不受影响，都在“打开”里。',
      own: '已保存在这个浏览器里。',
      unsaved: '未保存。',
    },
  },
  notices: {
    dismiss: '关闭提示',
    link: {
      damaged: '链接已损坏，可能是复制时没复制全。',
      newer: '这个链接是用更新版本的 Touchpath 生成的。',
      'too-large': '链接里的内容太多，实验场无法打开。',
      invalid: '链接里的实验无法运行。',
    },
    notOpened: (fault, detail) => `${fault}${detail && `${detail}。`}你自己的实验没有受到影响。`,
    unsaved: '浏览器的存储空间已满或被禁用，没能保存你的实验。可以点“分享”，用链接把它留下来。',
    cut: '一个手势最长 10 秒，最多 2000 个事件，超出的部分已被舍弃。',
    refused: (problem) => `修改没有生效。${problem}。`,
  },
  open: {
    title: '打开实验',
    own: '你的实验',
    none: '你改动过的实验会列在这里，保存在这个浏览器中。',
    unreadable: (count) => `另有 ${count} 个实验，当前版本的 Touchpath 无法读取，会原样保留。`,
    untitled: '未命名',
    remove: (name) => `删除“${name}”`,
    confirm: '永久删除',
    conflicts: '三种滑动冲突',
    myths: '误区',
    myth: (claim) => `误区：${claim}`,
  },
  paste: {
    title: '粘贴布局',
    label: '布局 XML',
    help: '粘贴你的应用 res/layout 下的一个文件，内容不会离开这个浏览器。引擎里没有的控件，会用最接近的代替，并逐一告诉你。',
    build: '生成 View 树',
    name: '粘贴的布局',
    differences: (count) => `生成的 View 树和你的 XML 有 ${count} 处不同`,
    line: (line) => `第 ${line} 行`,
    note: (note) => {
      switch (note.kind) {
        case 'stand-in':
          return `${note.what} 已用最接近的 ${note.type} 代替，两者对触摸的处理可能不同。`;
        case 'anchored':
          return note.what === 'CoordinatorLayout'
            ? `CoordinatorLayout 已用 ${note.type} 代替。引擎不模拟 Behavior，所以没有折叠效果。`
            : `${note.what} 已用 ${note.type} 代替。相对位置换算成了外边距，所以位置只是近似的。`;
        case 'included':
          return `这里没有引入的布局 ${note.what}，已用一个空 View 占位。`;
        case 'garbled':
          return '粘贴进来的文本里有乱码，文件可能不是 UTF-8 编码。';
        case 'left-out':
          return `${note.what} 不接收触摸事件，已略去。`;
        case 'unread':
          return `${note.what} 的值在这里无法确定，已略去。`;
        case 'sample-content':
          return `${note.what} 已填入示例内容。`;
      }
    },
  },
  share: {
    title: '分享',
    link: '链接',
    linkHelp: 'View 树、开关、代码和手势都在链接里，不会上传任何内容。',
    tooLarge: '这个实验太大，链接放不下。请缩短手势或代码，或者改为下载。',
    copy: '复制',
    copied: '已复制。',
    notCopied: '浏览器不允许复制，请选中链接手动复制。',
    file: '场景文件',
    fileHelp: '一个 JSON 文件。用 `touchpath trace FILE` 回放它，会输出同样的调用。',
    fileWithCode:
      '文件里不会有你的 TypeScript，因为 `touchpath trace` 没有沙箱，从不运行代码。它回放的是原生控件加上你设置的开关，所以调用可能和这里的不同。链接里是带代码的。',
    codeLeftOut: '原实验带有 TypeScript 代码，本文件不包含这些代码。每个节点都按原生控件回放。',
    download: '下载 JSON',
    downloadWithoutCode: '下载 JSON（不含代码）',
  },
  tree: {
    title: 'View 树',
    widget: '要添加的控件',
    add: '加到里面',
    addAfter: '加到后面',
    wrap: '包一层',
    full: (view) => `${view} 放不下子 View`,
    up: '上移',
    down: '下移',
    remove: '删除 View',
    switches: (count) => `${count} 个开关`,
  },
  inspector: {
    title: '选中的 View',
    panes: { switches: '开关', layout: '布局', code: '代码' },
    table: (view) => `${view} 各个方法的返回值`,
    event: '事件',
    cell: (column, row, isDirection) => `${column}，${row}${isDirection ? ' MOVE' : ''}`,
    columns: {
      dispatch: ['dispatch', 'TouchEvent'],
      intercept: ['onIntercept', 'TouchEvent'],
      onTouch: ['onTouch', ' 监听器'],
      touch: ['onTouch', 'Event'],
      disallow: ['request', 'Disallow'],
    },
    rows: {
      DOWN: 'DOWN',
      MOVE: 'MOVE',
      horizontal: '横向',
      vertical: '纵向',
      UP: 'UP',
      CANCEL: 'CANCEL',
      POINTER_DOWN: 'POINTER_DOWN',
      POINTER_UP: 'POINTER_UP',
    },
    positions: {
      true: 'true',
      false: 'false',
      'super-true': '调用 super，返回 true',
      'super-false': '调用 super，返回 false',
    },
    asMove: '同 MOVE',
    none: '无',
    help: '“横向”和“纵向”指距 DOWN 的位置已超过 TouchSlop 的 MOVE。requestDisallow 是向父容器发出的请求，最先执行。',
    final: 'ViewPager2 是 final 类，什么都不能重写。请改由它里面的 View 请求禁止拦截。',
    moreFingers: '第二根手指',
    reset: '重置开关',
    stock: '默认',
    returns: (value) => `返回 ${value}`,
    set: '已设置',
    sidesHint: '左、上、右、下',
    fields: {
      onClick: '点击监听器',
      onLongClick: '长按监听器',
      onItemClick: '列表项点击监听器',
      onItemLongClick: '列表项长按监听器',
      enabled: '启用',
      clickable: '可点击',
      longClickable: '可长按',
      visibility: '可见性',
      nestedScrollingEnabled: '嵌套滑动',
      split: '拆分多指事件',
      delayChildPressed: '延迟子 View 按下',
      ignoreDisallow: '忽略禁止拦截',
      id: 'ID',
      type: '控件',
      text: '文字',
      width: '宽度',
      height: '高度',
      weight: '权重',
      gravity: '对齐方式',
      margin: '外边距',
      padding: '内边距',
      orientation: '方向',
      rows: '列表项数量',
      rowHeight: '列表项尺寸',
      currentItem: '初始页',
      fillViewport: '填满视口',
      scrollX: 'X 轴滚动量',
      scrollY: 'Y 轴滚动量',
      elevation: 'Z 轴高度',
      translationX: 'X 轴平移',
      translationY: 'Y 轴平移',
      background: '背景',
      class: '类',
    },
  },
  code: {
    editor: '实验的 TypeScript 代码',
    write: (view) => `为 ${view} 写一个类`,
    uses: (view, name) => `\`${view}\` 是 \`${name}\` 的实例。开关先生效，开关里的“super”指的就是你的类。`,
    detach: '改用原生控件',
    help: '所有类都写在这一个文件里。名为 `MainActivity` 的类会成为 Activity。代码全部在沙箱中运行。',
    run: '运行',
  },
  gesture: {
    title: '手势',
    replay: '回放',
    record: '录制',
    stop: '停止',
    hint: '在手机上操作，就能生成新手势。',
    recording: '录制中，每次触摸都会并入这个手势。',
    summary: (events, ms) => `${events} 个事件，历时 ${ms} ms。`,
    on: (view) => `或者在 ${view} 上模拟手势`,
    hidden: (view) => `${view} 不在屏幕上`,
    tap: '轻点',
    hold: '长按',
    speed: '速度',
    kinds: { drag: '拖动', fling: '快滑' },
    slant: '倾斜角度',
    slants: (degrees) => (degrees === 0 ? '不偏' : `偏 ${degrees}°`),
    directions: { left: '左', up: '上', down: '下', right: '右' },
    move: (kind, direction) => `向${direction}${kind}`,
  },
  outcome: {
    title: '发生了什么',
    changed: '这次修改的效果',
    same: '调用和修改之前完全一样。',
    sameOutcome: '调用有变化，但结果一样。',
    nothing: '没有发生拦截、滚动或点击。',
    added: '新出现：',
    removed: '不再出现：',
    fact: (what) =>
      new Map([
        ['handles', '处理 UP'],
        ['onInterceptTouchEvent', '拦截'],
        ['CANCEL', '收到 CANCEL'],
        ['onScrollChanged', '滚动'],
        ['onClick', '触发点击'],
        ['onLongClick', '触发长按'],
        ['onItemClick', '触发列表项点击'],
        ['onItemLongClick', '触发列表项长按'],
        ['onPageSelected', '翻页'],
        ['onRefresh', '刷新'],
      ]).get(what) ?? `收到 ${what}`,
  },
  why: {
    title: '为什么没收到？',
    lead: '为什么',
    middle: '没收到',
    end: '？',
    view: '要问的 View',
    question: '它没收到什么',
    things: THINGS,
    show: '查看关键的一步',
    showIt: '查看这一步',
    answers: {
      did: ({ view, question }) =>
        isClick(question)
          ? `其实 ${view} 触发了${THINGS[question]}。`
          : `其实 ${view} 收到了${question === 'MOVE' ? '' : ' '}${THINGS[question]}。`,
      'no-such-event': ({ question }) =>
        isClick(question) ? '在这个手势里，手指一直没有抬起。' : `这个手势里没有 ${question}。`,
      intercepted: ({ by, view, action }) =>
        `${by} 拦截了${action === 'MOVE' ? '一个' : ''} ${action}，所以 ${view} 收到 CANCEL，之后就再也收不到事件了。`,
      'intercepted-down': ({ by, view }) => `${by} 拦截了 DOWN，所以整个事件序列 ${view} 都收不到。`,
      'intercepted-unheard': ({ by, view }) => `${by} 拦截了手势，而且连 CANCEL 都没有传到 ${view}。`,
      cancelled: ({ view }) => `${view} 收到了 CANCEL，这个手势从此与它无关。`,
      declined: ({ by }) => `${by} 对 DOWN 返回了 false，所以后续事件不再发给它。`,
      'child-took': ({ by, view }) => `子 View ${by} 消费了 DOWN，所以 ${view} 只负责把事件往下传。`,
      covered: ({ by, view }) => `${by} 盖在上面，先消费了 DOWN，所以根本没轮到 ${view}。`,
      outside: ({ by, view }) => `手指按在了 ${by} 之外${by === view ? '' : `，而 ${view} 在它里面`}。`,
      swallowed: ({ by, action }) =>
        `${by} 的 dispatchTouchEvent 收到 ${action} 后，没有调用 super 就返回了，事件到此为止。`,
      'super-skipped': ({ by, action }) =>
        `${by} 的 onTouchEvent 没有把 ${action} 交给 View 的默认实现，而点击正是在那里产生的。`,
      'no-listener': ({ by, question }) => `${by} 没有设置${THINGS[question]}监听器。`,
      'row-long-clicked': ({ by }) => `${by} 的列表项长按已被处理，所以不再触发点击。`,
      'lifted-outside': ({ by }) => `手指是在 ${by} 的侧面之外抬起的，所以没有列表项被点击。`,
      'too-short': ({ by }) => `还没到长按超时，手指就离开了 ${by}。`,
    },
  },
  trace: {
    title: '调用记录',
    legend: '和修改之前相比：',
    added: '新增',
    removed: '消失',
    clear: '隐藏',
    empty: '在手机上操作，或者播放一个手势。',
    cut: '调用记录太长，已提前截断。',
    more: (count) => `还有 ${count} 行没有显示。`,
  },
};
