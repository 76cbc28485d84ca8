# Gestures
Tap the sheet: 轻点面板
Drag the sheet: 在面板上拖动
Tap a dish: 轻点一道菜
Send the order: 提交订单

# Titles
a tap on the sheet does not reach the menu: 面板上的轻点不会传到菜品列表
a drag from the sheet does not reach the menu: 从面板开始的拖动不会传到菜品列表
a disabled sheet still covers the menu: 禁用的面板仍能挡住菜品列表
the sheet's button clicks: 面板上的按钮能点击
the menu works wherever the sheet is not: 没被面板盖住的地方，菜品列表都可用

# Messages
'{what} should not reach the menu': '{what}，事件不应传到菜品列表'
'{what} should click nothing': '{what}，不应触发任何点击'
"a tap on the sheet's {place}": 轻点面板的{place}
"a tap on the disabled sheet's {place}": 面板禁用时轻点它的{place}
a drag from the sheet: 从面板开始拖动
a tap on the button should send the order: 轻点按钮，应当提交订单
a tap above the sheet should add a dish: 轻点面板上方露出的列表，应当添加一道菜
a tap where the sheet was should add a dish: 面板隐藏后轻点它原来的位置，应当添加一道菜
heading: 标题
left margin: 左侧空白处
top edge: 上边缘
bottom corner: 右下角
