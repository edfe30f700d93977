/** The names that a column may go by, the likeliest first. Messages use the first. */
function names(list: string): string[] {
  return list.trim().split(/,\s+/);
}

export const TEAM_COLUMN = names(`
  team, team name, teams, group, team id, 隊名, 隊伍, 組別, 小組, group name, groups, group code,
  team no, team number, group no, group number, 組, 組名, 組號, 分組, 群組, 组别, 队名, 队伍, 小组, チーム, 팀`);

/** A site's own number for a group. Names may repeat from one section to the next, and these do not. */
export const GROUP_ID_COLUMN = names('canvas group id, group id, sis group id, team id, group code');
export const SECTION_COLUMN = names('section, sections, section name, class, lab, tutorial, 班級, 班別, 班级');

/** Whatever may identify a student: the school's id, then accounts, then a site's own numbers and addresses. */
export const MEMBER_COLUMN = names(`
  member, student id, member id, account, 學號, 学号, 学籍番号, 학번, student no, student number, 帳號, 账号,
  sis user id, user id, id number, sid, roster identifier, sis login id, login id, username, login,
  identifier, student, id, 成員, 組員, github username, canvas user id, email, email address, 電子郵件, 信箱`);

/** A course site's own table has one of these. */
export const SITE_COLUMN = names(`
  sis user id, sis login id, canvas user id, id number, email address, sid, username, roster identifier, github username`);

/** These are not always about a student. */
export const AMBIGUOUS_ID_COLUMN = names('id, email, email address, 電子郵件, 信箱');

export const NAME_COLUMN = names('name, student name, full name, 姓名, 全名');
export const GIVEN_NAME_COLUMN = names('first name, given name, 名字, 名');
export const FAMILY_NAME_COLUMN = names('last name, surname, family name, 姓氏, 姓');

export const TIME_COLUMN = names(`
  time, upload time, uploaded at, submit time, submitted at, submission time, timestamp, submitted, uploaded, datetime, date,
  時間, 上傳時間, 繳交時間, 時間戳記`);
export const DATE_COLUMN = names('date, 日期');
export const FILE_COLUMN = names('file, file name, path, 檔案, 檔名');

export const INSTANCE_COLUMN = names('instance, instance name, case, test case, test, 測資');
export const PROFIT_COLUMN = names('profit, profits, 利潤, value, objective');
export const REMARK_COLUMN = names('note, notes, comment, comments, remark, remarks, section, 備註, 系級, 班級, 座號');
export const SUMMARY_COLUMN = names(
  'total, totals, grand total, sum, average, mean, rank, score, 總計, 合計, 總分, 平均',
);

export const REPORT_COLUMN = names('report, report mark, report score, report grade, 報告, 報告分數, 報告成績');
/** These could hold any figure, so one counts only where no column is plainly the report's. */
export const MARK_COLUMN = names('mark, marks, score, grade, points, 分數, 成績');
/** Students read these, so a column of notes or remarks, which staff may keep for themselves, is not among them. */
export const COMMENT_COLUMN = names('comment, comments, report comment, report comments, feedback, 評語, 评语');
