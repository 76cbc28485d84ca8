Next: 下一步
Back: 上一步
Next twice: 连点两次下一步
Redraw: 重绘
