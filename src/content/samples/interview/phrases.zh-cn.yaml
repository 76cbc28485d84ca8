Tap the star: 轻点星标
