import type { assignment as english } from '../en/assignment.js';

export const assignment: typeof english = {
  assignment: {
    title: '作业',
    description: '老师布置的练习，以及要提交的文件。',
    back: '返回作业',
    worth: (points) => `本题在作业中占 ${points}。`,
    finished: '在本站完成的练习已全部通过，记得交作业。',
    wholeCourse: '打开课程地图',
    faults: {
      empty: {
        title: '需要作业链接才能打开本页。',
        advice: '请打开老师给的链接，它在 # 号之后还有一段内容。',
      },
      damaged: {
        title: '链接已损坏。',
        advice: '链接在传递时被截断或改动了。请完整复制，或请老师重发。你的学习记录不受影响。',
      },
      newer: {
        title: '这个链接来自更新版本的 Touchpath。',
        advice: '当前版本无法读取。请更新课程，或告知老师。',
      },
    },
    own: {
      count: (number) => `${number} 道需在你自己的编辑器中完成`,
      fact: '老师自编',
      steps: (id) => [
        `向老师领取含有 \`${id}.ts\` 的文件夹，题目在 \`${id}.md\` 中。`,
        `在你自己的编辑器中作答。装好 Touchpath 后，可以用 \`touchpath check ${id} ${id}.ts\` 测试。`,
        `提交 \`${id}.ts\`，不要改文件名。`,
      ],
    },
    absent: '当前版本的课程没有这道练习，请告知老师。',
    handIn: {
      title: '交作业',
      about: '下载你的答案，再把文件上传到老师指定的地方。本页不会向任何人发送数据。',
      button: '下载作业文件',
      rule: '每道练习按最近一次通过的答案评分，没有通过的按最新草稿评分。评分时会重新运行测试，老师也可能追加测试。',
      done: (file, answered, total) =>
        `已下载 ${file}，含 ${total} 道练习中 ${answered} 道的答案。上传之后才算提交。`,
      nothing: '这个浏览器里没有这些练习的答案。如果你是在别处做的，请先导入学习记录。',
      also: (files) => `另外还要上传 ${files}。`,
    },
  },
};
