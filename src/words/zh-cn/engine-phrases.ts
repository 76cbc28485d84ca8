import type { Phrases } from '../phrasebook.js';

/** The engine's exceptions. Where Android has the same one, its words come first, to be searched for. */
export const ENGINE_PHRASES: Phrases = {
  // Views
  'The specified child already has a parent: {=child} is in {=parent}. Call removeView() on that parent first.':
    'The specified child already has a parent：{child} 已在 {parent} 中。请先对那个父容器调用 removeView()。',
  '{=view}.onMeasure() did not set the measured dimension by calling setMeasuredDimension(). Call it on every path, or call super.onMeasure.':
    '{view}.onMeasure() did not set the measured dimension by calling setMeasuredDimension()。请在每个分支上都调用它，或调用 super.onMeasure。',
  'There is no view with the id "{=id}" inside this one.': '这个 View 内部没有 id 为“{id}”的 View。',
  'No child at {=index}: there are {#count}.': '索引 {index} 处没有子 View：一共只有 {count} 个。',
  'That view is not a descendant of this group.': '那个 View 不在这个 ViewGroup 内部。',
  'addView needs a View, not {=given}.': 'addView 需要 View，传入的却是 {given}。',
  '{=view} cannot be added to itself or to a view inside it.':
    '不能把 {view} 添加到它自身或它内部的 View 中。',
  'Cannot add at {=index}: there are {#count} children.':
    '无法添加到索引 {index} 处：一共只有 {count} 个子 View。',
  'setLayoutParams needs a LayoutParams, such as new LayoutParams(w, h).':
    'setLayoutParams 需要 LayoutParams，例如 new LayoutParams(w, h)。',
  'A layout has its own params. Give none to setContentView.':
    '布局自带 LayoutParams，不要再传给 setContentView。',
  '{=caller} needs a Context. Pass the one your constructor was given, or getContext().':
    '{caller} 需要 Context。请传入构造函数收到的那个，或 getContext()。',
  'startActivity needs an Intent: new Intent(context, OtherActivity).':
    'startActivity 需要 Intent：new Intent(context, OtherActivity)。',
  'new Intent needs an Activity class, not {=given}.': 'new Intent 需要 Activity 类，传入的却是 {given}。',
  'Expected a function, or an object with a {=name} method, but got an object without one.':
    '需要函数或带 {name} 方法的对象，传入的对象却没有这个方法。',
  'Expected a function, or an object with a {=name} method, but got {=given}.':
    '需要函数或带 {name} 方法的对象，传入的却是 {given}。',
  '{=name} must be a number above 0, but is {=given}.': '{name} 必须是大于 0 的数，实际为 {given}。',
  'Canvas.restore was called more often than save.': 'Canvas.restore 的调用次数多于 save。',
  'Unknown color "{=text}". Write #RRGGBB or #AARRGGBB.':
    '无法识别颜色“{text}”。请写成 #RRGGBB 或 #AARRGGBB。',

  // Touches
  "pointerIndex out of range: {=index}, but this event's pointer count is {#count}. {advice}":
    'pointerIndex out of range：索引为 {index}，但这个事件只有 {count} 个触点。{advice}',
  'findPointerIndex returns -1 once that finger has lifted; check for it.':
    '手指抬起后 findPointerIndex 会返回 -1，请先判断。',
  'If that is a pointer id, turn it into an index with findPointerIndex.':
    '如果传入的是触点 ID，请先用 findPointerIndex 换成索引。',
  'historyPos out of range: {=position}, but this event has {#count} older samples.':
    'historyPos out of range：位置为 {position}，但这个事件只有 {count} 个历史采样点。',
  'addBatch takes one-finger events.': 'addBatch 只支持单指事件。',
  'An event holds 1 to {#most} pointers, not {#count}.':
    '一个事件可以有 1 到 {most} 个触点，不能是 {count} 个。',
  'Each pointer of an event needs its own id.': '同一事件中的触点 ID 不能重复。',
  'Finger {=id} is already down. Lift it, or give the new one another id.':
    '手指 {id} 已经按下。请先抬起它，或给新手指换一个 ID。',
  "A finger's id, x and y must be numbers: {=given}.": '手指的 id、x 和 y 必须是数字：{given}。',
  'Finger {=id} is not down.': '手指 {id} 没有按下。',
  'Already in the pool! This VelocityTracker was recycled twice. Set your field to null after recycle().':
    'Already in the pool! 这个 VelocityTracker 被回收了两次。请在 recycle() 之后把字段置为 null。',
  'addMovement needs a MotionEvent.': 'addMovement 需要 MotionEvent。',
  'new GestureDetector needs a listener after the context.':
    'new GestureDetector 需要在 context 之后传入监听器。',

  // Time and animation
  'This message has no Handler. Use obtainMessage.': '这条消息没有 Handler。请用 obtainMessage 获取消息。',
  'This message is already in use. Obtain a new one for each send.':
    'This message is already in use。每次发送都要获取一条新消息。',
  'A time must be a number of ms, not {=given}.': '时间必须是毫秒数，不能是 {given}。',
  'A message keeps posting itself with no delay, so the clock cannot move. Use postDelayed or postOnAnimation.':
    '有消息在不停地无延迟投递自己，时钟无法前进。请改用 postDelayed 或 postOnAnimation。',
  'There is no clock yet. Create one with new Device() first.': '还没有时钟。请先用 new Device() 创建。',
  'advance takes a number of ms, 0 or more, not {=given}.': 'advance 需要不小于 0 的毫秒数，不能是 {given}。',
  "An ObjectAnimator needs a target, a property's name and then the values.":
    'ObjectAnimator 需要依次传入目标对象、属性名和属性值。',
  'Method {=name}() not found on target class {=target}':
    'Method {name}() not found on target class {target}。目标类没有这个方法。',
  'A duration must be 0 ms or more, not {=given}.': '时长必须是不小于 0 的毫秒数，不能是 {given}。',
  'This animator has no values. Make it with ofInt or ofFloat.':
    '这个动画没有属性值。请用 ofInt 或 ofFloat 创建。',
  'An animator needs numbers to go between, not [{=given}].': '动画的起止值必须是数字，不能是 [{given}]。',

  // Lists and pagers
  "Don't call setOnClickListener for an AdapterView. You probably want setOnItemClickListener instead.":
    "Don't call setOnClickListener for an AdapterView。你要用的多半是 setOnItemClickListener。",
  'addView is not supported in an AdapterView. Its rows come from its adapter.':
    'AdapterView 不支持 addView，它的列表项由 Adapter 提供。',
  "The adapter's getView returned no view for position {#position}.":
    'Adapter 的 getView 没有为位置 {position} 返回 View。',
  'Pages must fill the whole ViewPager2: give each MATCH_PARENT width and height.':
    'Pages must fill the whole ViewPager2：请把每一页的宽高都设为 MATCH_PARENT。',
  'ViewPager2 is final on Android. Wrap the view inside it, and call requestDisallowInterceptTouchEvent there.':
    'Android 的 ViewPager2 是 final 类。请给它内部的 View 包一层容器，在那里调用 requestDisallowInterceptTouchEvent。',
  'ViewPager2 does not support direct child views. Its pages come from its adapter.':
    'ViewPager2 does not support direct child views。它的页面由 Adapter 提供。',
  'onCreateViewHolder must return a ViewHolder.': 'onCreateViewHolder 必须返回 ViewHolder。',
  'ViewHolder views must not be attached when created. Pass false as attachToRoot when you inflate the row.':
    'ViewHolder views must not be attached when created。加载列表项时，attachToRoot 请传 false。',
  'This LinearLayoutManager has no reverse layout.': '这里的 LinearLayoutManager 不支持反向布局。',
  "A ViewHolder needs its row's view.": 'ViewHolder 需要传入列表项的 View。',
  'That view is not a direct child of this RecyclerView. For a view inside a row, use findContainingViewHolder.':
    '那个 View 不是这个 RecyclerView 的直接子 View。列表项内部的 View 请用 findContainingViewHolder。',
  '{=view} can host only one direct child. Put the views in a LinearLayout, and add that.':
    '{view} can host only one direct child。请先把这些 View 放进一个 LinearLayout，再添加它。',

  // Menus and fragments
  'Fragment already added: {=name}.': 'Fragment already added：{name} 已经添加过了。',
  'No ViewGroup found for id "{=id}" for fragment {=name}.': '找不到 id 为“{id}”的 ViewGroup 来放置 {name}。',
  'commit already called on this transaction.': 'commit already called：这个事务已经提交过了。',
  'A transaction needs a Fragment made with new, not the class {=name}.':
    '事务需要用 new 创建的 Fragment 实例，传入的却是 {name} 类本身。',
  'A transaction needs a Fragment made with new, not {=given}.':
    '事务需要用 new 创建的 Fragment 实例，传入的却是 {given}。',
  'Fragment {=name} not attached to an activity.':
    'Fragment {name} not attached to an activity。请先把它添加到 Activity。',
  'A MenuProvider needs the methods onCreateMenu and onMenuItemSelected.':
    'MenuProvider 需要实现 onCreateMenu 和 onMenuItemSelected。',
  'The action bar must be a Toolbar, not {=given}.': 'ActionBar 必须是 Toolbar，不能是 {given}。',
  'setShowAsAction takes MenuItem.SHOW_AS_ACTION_ constants, not {=given}.':
    'setShowAsAction 需要 MenuItem.SHOW_AS_ACTION_ 常量，传入的却是 {given}。',
  'SHOW_AS_ACTION_ALWAYS, SHOW_AS_ACTION_IF_ROOM, and SHOW_AS_ACTION_NEVER are mutually exclusive.':
    'SHOW_AS_ACTION_ALWAYS、SHOW_AS_ACTION_IF_ROOM 和 SHOW_AS_ACTION_NEVER 互斥，只能选一个。',
  'No menu item at {=index}: there are {#count}.': '索引 {index} 处没有菜单项：一共只有 {count} 个。',
  'A menu item is added with (title) or (groupId, itemId, order, title), not ({=given}). An id is a string, a number or Menu.NONE.':
    '添加菜单项的参数应为 (title) 或 (groupId, itemId, order, title)，不能是 ({given})。id 可以是字符串、数字或 Menu.NONE。',
  'order does not contain a valid category: {=order}. Give a position from 0 to 65535, alone or with one Menu.CATEGORY_ constant.':
    'order does not contain a valid category：{order}。请传入 0 到 65535 的位置，可以再带一个 Menu.CATEGORY_ 常量。',
  'new PopupMenu needs a View as its anchor, not {=given}.':
    'new PopupMenu 需要一个 View 作锚点，传入的却是 {given}。',
  'A PopupMenu cannot open: its anchor, {=anchor}, is not on the screen. Call show() from a click listener, not from onCreate.':
    'PopupMenu 无法打开：锚点 {anchor} 不在屏幕上。请在点击监听器中调用 show()，不要在 onCreate 中调用。',
  'setTheme takes an object with any of: {=names}.': 'setTheme 需要一个对象，可用的属性有：{names}。',
  'There is no theme attribute "{=name}". There are: {=names}.':
    '没有名为“{name}”的主题属性。可用的有：{names}。',
  "The theme's {=name} must be a {=kind}, not {=given}.":
    '主题的 {name} 必须是 {kind} 类型，不能是 {given}。',
};
