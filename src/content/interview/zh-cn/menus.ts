import type { QuestionWords } from '../../../interview/question.js';

export const menus: Readonly<Record<string, QuestionWords>> = {
  'change-a-menu': {
    ask: 'Activity 运行期间，怎样动态修改选项菜单？',
    answer:
      '把状态存在字段里，在 `onPrepareOptionsMenu` 中同步给菜单项，状态变了就调用 `invalidateOptionsMenu`。这个调用不会立即生效：稍后菜单才会被清空、重新创建，再走一遍准备流程。',
    followUp: {
      ask: '为什么不把 `MenuItem` 存下来直接改？',
      answer: '之后不管哪里再让菜单失效，这个菜单项都会被丢弃重建，你的修改也就跟着丢了。',
    },
    shows: '点书签让菜单失效。菜单重新创建、准备之后，“Following”状态就丢了。',
  },
  'fragment-menu-item': {
    ask: 'Fragment 的 `onOptionsItemSelected` 一直不回调，是什么原因？',
    answer:
      '菜单项的选择是沿一条链传递的：先给 Activity，再依次给每个带菜单的 Fragment，直到有一个返回 true。不回调，说明链上靠前的某一环对不属于自己的菜单项也返回了 true。每一环都应当只对自己处理的 ID 返回 true，其余的返回 false，或者 `super` 的结果。',
    followUp: {
      ask: '还有比 Activity 更早的吗？',
      answer: '有，菜单项自己的 `OnMenuItemClickListener`，前提是设置过。它返回 true，这条链就根本不会开始。',
    },
    shows: '第一个 Fragment 对第二个 Fragment 的菜单项返回了 true，传递到此为止。',
  },
  'context-menu-on-rows': {
    ask: '为什么 `registerForContextMenu` 对 `ListView` 有效，对 `RecyclerView` 却没反应？',
    answer:
      '`ListView` 会自己检测列表项的长按，并通过 `menuInfo` 给出位置。`RecyclerView` 这两件事都不做：列表项必须可长按，显示上下文菜单的请求才会从它那里向上传递；`menuInfo` 也是 null，除非你自己提供。',
    followUp: {
      ask: '那怎么知道菜单对应的是哪一项？',
      answer:
        '在列表项被长按时，记下 ViewHolder 在 Adapter 中的位置，记数据的 ID 更好。也可以继承这个列表，在 `getContextMenuInfo` 里返回它。',
    },
    shows: '这一行没有设置长按定时器，所以没有请求菜单，按住再松手只算一次点击。',
  },
  'three-menus': {
    ask: '选项菜单、上下文菜单和 `PopupMenu` 分别用在什么场景？',
    answer:
      '选项菜单放针对整个页面的操作，位于应用栏。上下文菜单放针对某一项的操作，长按弹出。`PopupMenu` 由你自己调用显示，以某个 View 为锚点，比如“更多”按钮。前两种会回调到 Activity，`PopupMenu` 只回调它自己的监听器。',
    followUp: {
      ask: '点外部关闭 `PopupMenu` 的那一下，会传给下面的 View 吗？',
      answer: '不会。弹出菜单是一个独立的窗口，整个事件序列都归它。',
    },
    shows: '弹出菜单没有设置监听器，而 Activity 的 `onOptionsItemSelected` 也没有被调用。',
  },
};
