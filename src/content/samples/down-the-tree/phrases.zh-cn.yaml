Tap Play: 轻点 Play
Tap the cover: 轻点封面
Tap the sticker: 轻点贴纸
Tap the caption: 轻点说明文字
Margin to photo: 从空白处拖到照片
Sticker to photo: 从贴纸拖到照片
Slide along: 沿星星滑动
Tap the name: 轻点店名
