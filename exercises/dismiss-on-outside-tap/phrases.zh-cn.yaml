# Gestures
Tap a hotel: 轻点一家酒店
Tap the title: 轻点标题
Open the filters: 打开筛选卡片
Tap a filter: 轻点筛选项
Slip off a filter: 从筛选项上滑出

# Titles
a touch outside hides the card, whatever is under it: 触摸卡片之外会隐藏卡片，不管手指下面是什么
a touch just outside any edge hides the card: 紧贴任何一条边的外侧触摸，都会隐藏卡片
a touch just inside any edge leaves it open: 紧贴任何一条边的内侧触摸，卡片都保持打开
the dismissing gesture does nothing else: 关闭卡片的手势不产生其他效果
the card's buttons click: 卡片上的按钮能点击
a gesture that starts on the card leaves it open: 从卡片上开始的手势不会关闭卡片
the screen works while the card is hidden: 卡片隐藏期间，界面照常工作
the card may move: 卡片可以移动

# Messages
'a tap just outside the {side} edge of the card should hide it': 紧贴卡片{side}边缘的外侧轻点，应当隐藏卡片
'a tap just inside the {side} edge of the card should leave it open': 紧贴卡片{side}边缘的内侧轻点，卡片应当保持打开
'a tap just outside the {side} edge of a card that has moved should hide it': 卡片移动之后，紧贴它{side}边缘的外侧轻点，应当隐藏卡片
'a tap just inside the {side} edge of a card that has moved should leave it open': 卡片移动之后，紧贴它{side}边缘的内侧轻点，卡片应当保持打开
'a {gesture} from outside should click nothing': 在卡片之外{gesture}，不应触发任何点击
'a {gesture} from outside should not scroll the list': 在卡片之外{gesture}，不应滚动列表
'a {gesture} from outside should leave nothing pressed': 在卡片之外{gesture}，不应有 View 停在按下状态
'a {gesture} from outside should hide the card': 在卡片之外{gesture}，应当隐藏卡片
a tap on a hotel should hide the card: 轻点一家酒店，应当隐藏卡片
a tap on the title should hide the card: 轻点标题，应当隐藏卡片
a tap on the Filters button should hide the card: 轻点 Filters 按钮，应当隐藏卡片
a drag on the list should hide the card: 在列表上拖动，应当隐藏卡片
a tap on a button of the card should click it: 轻点卡片上的按钮，应当触发它的点击
a tap on a button of the card should leave the card open: 轻点卡片上的按钮，卡片应当保持打开
a finger that slips off the card should leave it open: 手指从卡片上滑出，卡片应当保持打开
a finger that slips off the card should leave nothing pressed: 手指从卡片上滑出，不应有 View 停在按下状态
with the card hidden, a tap should open a hotel: 卡片隐藏时，轻点应当打开一家酒店
with the card hidden, a drag should scroll the list: 卡片隐藏时，拖动应当滚动列表
the Filters button should open the card again: Filters 按钮应当能再次打开卡片
the reopened card should work: 重新打开的卡片应当能正常使用
a tap outside the reopened card should hide it: 在重新打开的卡片之外轻点，应当隐藏卡片
tap: 轻点
hold: 长按
drag: 拖动
drag onto the card: 按下再拖到卡片上
left: 左
right: 右
top: 上
bottom: 下
