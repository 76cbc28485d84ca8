# Gestures
Open overflow: 打开溢出菜单
'Choose {=title}': 选择 {title}

# Titles
with room, the bar shows Search and then New note: 位置足够时，应用栏依次显示 Search 和 New note
with one slot, the bar keeps New note: 只剩一个位置时，应用栏保留 New note
the overflow starts with Sort by: 溢出菜单的第一项是 Sort by
Sort by opens Date and Title, with Date checked: Sort by 的子菜单是 Date 和 Title，且选中 Date
choosing an order moves the mark: 选择排序方式后，选中标记随之移动
Settings stays last when others add items: 其他模块添加菜单项后，Settings 仍排在最后

# Messages
the overflow should have an item called "Sort by": 溢出菜单中应当有名为“Sort by”的菜单项
'at {#width} dp the bar should show the icons of Search and New note, in that order': 宽 {width} dp 时，应用栏应当依次显示 Search 和 New note 的图标
at 320 dp the bar should show only the icon of New note: 宽 320 dp 时，应用栏应当只显示 New note 的图标
at 320 dp Search should be first in the overflow: 宽 320 dp 时，Search 应当是溢出菜单的第一项
"at {#width} dp the overflow should hold Sort by, the app's Export and Settings": 宽 {width} dp 时，溢出菜单中应当依次是 Sort by、应用添加的 Export 和 Settings
Sort by should open a submenu of Date and Title: Sort by 应当打开由 Date 和 Title 组成的子菜单
both should be radio buttons, with Date checked: 两项都应当是单选按钮，且选中 Date
'after choosing {=title}, only its radio button should be checked': 选择 {title} 之后，应当只有它的单选按钮被选中
items with orders from 0 to 99 should come between Sort by and Settings: 顺序值为 0 到 99 的菜单项，应当排在 Sort by 和 Settings 之间
