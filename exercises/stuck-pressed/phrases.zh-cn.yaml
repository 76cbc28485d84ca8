# Gestures
Scroll from a card: 从卡片上开始滚动
Tap a card: 轻点卡片
Hold a card: 按住卡片

# Titles
a card stays shrunk while it is held: 按住期间，卡片保持缩小
a wobble does not release the card: 手指抖动不会让卡片弹回
a tap clicks once: 轻点触发一次点击
a drag scrolls the page and does not click: 拖动会滚动页面，不触发点击
the card is released when the page scrolls: 页面滚动时，卡片弹回
the card is released after a slide off its side: 手指从侧面滑出后，卡片弹回
the card is released when the system takes the gesture: 系统接管手势时，卡片弹回

# Messages
a held card should be at 0.9 of its size: 被按住的卡片应当缩小到 0.9 倍
a card should stay at 0.9 of its size for as long as it is held: 只要还按着，卡片就应当保持在 0.9 倍
a held card should stay shrunk when the finger wobbles within touch slop: 手指在 TouchSlop 以内抖动时，被按住的卡片应当保持缩小
a tap should click its card once: 轻点卡片，应当触发一次点击
a tap should leave the card at full size: 轻点之后，卡片应当恢复原大小
a drag from a card should scroll the page: 从卡片上开始拖动，应当滚动页面
a drag should not click: 拖动不应触发点击
the card should be at full size once the page scrolls: 页面一开始滚动，卡片就应当恢复原大小
the card should be at full size after the scroll: 滚动结束后，卡片应当是原大小
the card should be at full size after the finger slid off and lifted: 手指滑出并抬起后，卡片应当恢复原大小
the card should be at full size after the system took the gesture: 系统接管手势后，卡片应当恢复原大小
a gesture that the system took should not click: 被系统接管的手势不应触发点击
