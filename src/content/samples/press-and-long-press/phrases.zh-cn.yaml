Tap 0: 轻点 0
Hold 0: 长按 0
Slide across: 在键上横滑
Leave and return: 滑出再滑回
Scroll: 滚动
Quick tap: 快速轻点
Hold a row: 长按一行
Just miss the ×: 点在 × 旁边
Tap the banner: 轻点横幅
