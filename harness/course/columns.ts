/** The names that a column may go by; messages use the first. */
export const TEAM_COLUMN = ['team', 'team name', 'teams', 'group', 'team id', '隊名', '隊伍', '組別', '小組'];

export const MEMBER_COLUMN = [
  'member',
  'student id',
  'member id',
  'account',
  'student',
  'id',
  '學號',
  '帳號',
  '成員',
  '組員',
];
