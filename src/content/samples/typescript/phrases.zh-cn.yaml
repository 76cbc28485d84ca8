Run: 运行
Tap: 轻点
Hold: 长按
