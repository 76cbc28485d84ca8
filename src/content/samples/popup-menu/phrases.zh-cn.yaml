Tap Sort: 轻点 Sort
Tap a product: 轻点一件商品
Top left: 左上角
Top right: 右上角
Bottom left: 左下角
'Choose {=title}': 选择 {title}
