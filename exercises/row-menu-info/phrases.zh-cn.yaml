# Gestures
Hold a row: 长按一行
'Choose {=title}': 选择 {title}
Hold an icon: 长按图标
Scroll: 滚动
Tap List menu: 轻点 List menu

# Titles
the menu is for the row that was held: 菜单对应被长按的那一行
after scrolling, the menu is for the row that was held: 滚动之后，菜单仍对应被长按的那一行
holding a view inside a row counts as holding the row: 长按行内的 View，等同于长按这一行
Delete removes the row that was held: Delete 删除的是被长按的那一行
the menu opens at the finger: 菜单在手指处打开
a request from code is for its row too: 由代码发起的请求也对应所在的行
the list's own menu has no menuInfo: 列表自身的菜单没有 menuInfo
a row with no position gets no menu: 没有位置的行不弹出菜单

# Messages
'{what} should open the menu of {=title}': '{what}，应当打开“{title}”的菜单'
'Delete should remove {=title} and nothing else': Delete 应当只删除“{title}”
holding a row should open the menu: 长按一行，应当打开菜单
the menu should be a popup with its corner at the finger: 菜单应当是弹窗，左上角位于手指处
showContextMenu() on a row should open that row's menu: 对某一行调用 showContextMenu()，应当打开该行的菜单
the list's own menu should have a null menuInfo, also after a row's menu: 列表自身菜单的 menuInfo 应当为 null，之前打开过行的菜单也一样
between a change of data and the next layout, no menu should be built for a row: 从数据变化到下一次布局之间，不应为任何一行构建菜单
holding a row: 长按一行
after scrolling, holding a row: 滚动之后长按一行
holding a row's icon: 长按一行的图标
