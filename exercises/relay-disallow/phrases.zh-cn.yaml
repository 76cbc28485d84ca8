# Gestures
Turn a wheel: 转动滚轮
Slide from a wheel: 从滚轮上开始横滑
Past the last value: 拖过滚轮的尽头
Scroll from a name: 从名称上开始滚动

# Titles
a fast vertical drag turns the wheel: 快速纵向拖动会转动滚轮
a slow vertical drag turns the wheel: 慢速纵向拖动会转动滚轮
the wheel turns in every gesture: 每个手势都能转动滚轮
a sideways drag slides the card: 横向拖动会滑动卡片
the page takes over when the wheel lets go: 滚轮撤回请求时，页面接管手势
a vertical drag on the name scrolls the page: 在名称上纵向拖动会滚动页面

# Messages
'{what} should not scroll the page': '{what}，不应滚动页面'
'{what} should turn the wheel all the way': '{what}，滚轮应当全程跟着转动'
a fast drag up on the wheel: 在滚轮上快速向上拖动
a slow drag down on the wheel: 在滚轮上慢速向下拖动
a first drag on the wheel: 第一次在滚轮上拖动
a second drag on the wheel: 第二次在滚轮上拖动
a drag on the wheel after a slide: 滑动卡片之后再在滚轮上拖动
a drag left from the wheel should slide the card: 从滚轮上向左拖动，应当滑动卡片
a drag right from the wheel should slide the card: 从滚轮上向右拖动，应当滑动卡片
a drag from the name should slide the card: 从名称上横向拖动，应当滑动卡片
the wheel should reach its last value first: 滚轮应当先转到尽头的值
the page should scroll once the wheel has let go: 滚轮撤回请求后，页面应当滚动
the page should take over at the other end too: 滚轮转到另一端时，页面也应当接管
a drag up on the name should scroll the page: 在名称上向上拖动，应当滚动页面
so should a drag down, after the wheel has turned: 转动过滚轮之后，在名称上向下拖动，也应当滚动页面
