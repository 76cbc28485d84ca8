import type { MenuCallReason, MenuDecisionReason } from '../../engine/trace/menu-reasons.js';

export const MENU_CALL_REASONS: Record<MenuCallReason, string> = {
  'menu-item-listener-first': '菜单项 {0} 有自己的监听器，点击最先交给它。',
  'menu-click-passed-on': '还没有回调对 {0} 返回 true，接下来问 {view}。',
  'menu-item-intent': '没有回调消费 {0} 的点击，所以启动它的 Intent。',
  'menu-item-provider': '没有回调消费 {0} 的点击，它也没有 Intent，所以交给它的 ActionProvider。',

  'menu-create': '选项菜单还是空的，{view} 最先添加菜单项。',
  'menu-create-joined': '继 Activity 之后，{view} 向同一个菜单添加菜单项。',
  'menu-prepare-after-create': '菜单每次创建之后，紧接着就是准备阶段。',
  'menu-prepare-for-overflow': '溢出菜单即将打开，{view} 可以趁此更新菜单项。',
  'menu-prepare-joined': '继 Activity 之后，{view} 准备同一个菜单。',
  'options-item-selected': '在应用栏上选择了 {0}，先问 Activity，再问 Fragment 和 MenuProvider。',
  'navigate-up': '没有回调消费向上箭头的点击，所以让 {view} 向上导航。',
  'toolbar-listener': '在 {view} 的菜单中选择了 {0}，它通知自己的监听器。',

  'context-request': '要为 {0} 显示上下文菜单，请求经 {view} 向上传递。',
  'context-request-short': '{view} 重写了不带坐标的重载，先调用它，再继续向上传递。',
  'context-own-items': '菜单从被按住的 View 开始逐级向上构建，{view} 先于它的监听器添加菜单项。',
  'context-listener-items': '菜单从被按住的 View 开始逐级向上构建：{0} 的监听器添加菜单项，menuInfo 为 {1}。',
  'context-item-selected': '在上下文菜单中选择了 {0}，先问 Activity，再问 Fragment。',
  'context-menu-closed': '上下文菜单已关闭。',

  'popup-listener': '在 PopupMenu 中选择了 {0}，它通知自己的监听器。',
  'popup-dismissed': '弹出菜单已关闭。',
};

export const MENU_DECISION_REASONS: Record<MenuDecisionReason, string> = {
  'menu-item-disabled': '{view} 已禁用，不触发任何回调，菜单保持原样。',
  'menu-click-taken': '{taker} 对 {item} 返回了 true，所以 {view} 收不到这次点击。',
  'menu-click-unhandled': '没有回调对 {view} 返回 true，但已打开的菜单照样关闭。',
  'submenu-opens': '{view} 有子菜单，不论回调返回什么都会打开。',
  'submenu-empty': '{view} 的子菜单没有可见的菜单项，不会打开。',
  'menu-opens-below': '{anchor} 下方放得下 {view}，所以它在下方的独立窗口中打开。',
  'menu-covers-anchor': 'overlapAnchor 已开启，所以 {view} 盖住 {anchor}，在独立窗口中打开。',
  'menu-opens-above': '{view} 需要 {height} px，而下方只有 {room} px，所以向上打开。',
  'menu-opens-at-finger': '请求带有坐标，所以 {view} 在该位置弹出。',
  'menu-opens-as-dialog': '请求不带坐标，所以 {view} 以对话框的形式打开。',
  'menu-icons-hidden': '有些菜单项带图标，但这类菜单不显示图标。',
  'menu-touched-outside': '触摸落在 {view} 之外，菜单关闭，下层的 View 收不到任何事件。',

  'action-always': '{view} 要求始终显示，所以放到应用栏上。',
  'action-has-room': '{view} 要求有空间就显示，而 {slots} 个位置中还有空位。',
  'action-joins-group': '已经没有空位，但 {view} 随同组的其他菜单项一起放到应用栏上。',
  'overflow-never': '{view} 的 showAsAction 是 never，所以放进溢出菜单。',
  'overflow-no-slot': '{slots} 个位置已占满（溢出按钮占一个），所以 {view} 放进溢出菜单。',
  'overflow-too-wide': '按钮最多占屏幕宽度的一半左右，所以 {view} 放进溢出菜单。',
  'overflow-with-group': '同组有菜单项放不下，所以 {view} 随它一起放进溢出菜单。',

  'no-action-bar': '{view} 还没有 ActionBar，不会创建选项菜单。',
  'menu-invalidated': '选项菜单被标记为失效，要到下一帧才会重建。',
  'menu-invalidate-merged': '选项菜单已在等待重建，这次请求与上一次合并。',
  'menu-cleared': '选项菜单重建前会被清空，之前对菜单项的修改全部丢失。',
  'menu-create-refused': 'onCreateOptionsMenu 返回了 false，菜单保持为空。',
  'menu-prepare-refused': 'onPrepareOptionsMenu 返回了 false，菜单被清空。',
  'menu-kept-for-others': '{view} 返回了 false，但有 Fragment 或 MenuProvider 参与，所以菜单保留。',
  'menu-result-ignored': '{view} 返回了 false，但 AppCompatActivity 不看返回值，菜单照样保留。',
  'fragment-hidden': '{view} 已隐藏，不参与任何菜单。',
  'fragment-has-no-menu': '{view} 没有调用 setHasOptionsMenu(true)，所以跳过。',
  'fragment-menu-invisible': '{view} 的菜单被设为不可见，所以跳过。',
  'toolbar-not-action-bar': '{toolbar} 没有被设为 ActionBar，所以 Activity 收不到它的点击。',
  'toolbar-listener-replaced': '{toolbar} 被设为 ActionBar 之后又设置了监听器，这个监听器取代了 Activity。',

  'long-click-hides-menu': '长按监听器返回了 true，所以不再请求上下文菜单。',
  'list-supplies-menu-info': '{view} 把被按住的行记入 menuInfo：position 为 {position}，id 为 {id}。',
  'context-menu-empty': '{view} 和它的祖先容器都没有添加可见的菜单项，上下文菜单不会打开。',
  'has-tooltip': '{view} 不可点击，但设有提示文字，所以消费这个手势。',
  'tooltip-shown': '监听器和上下文菜单都没有消费长按，所以 {view} 显示提示文字。',
  'tooltip-not-reached': '长按已被处理，{view} 不显示提示文字。',

  'popup-empty': 'PopupMenu 没有可见的菜单项，不会打开。',
  'popup-keeps-click': 'PopupMenu 从不把点击交给 Activity，即使它的监听器不消费。',
};
