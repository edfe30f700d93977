// Traditional Chinese, as written in Taiwan. A model translated it. See docs/messages.md for its terms.
import type { Catalogue } from '../message.ts';

const CLOCKS = { CPU: ' CPU 時間', 'wall-clock': '實際時間' };
const SITES = { centre: '物流中心', store: '零售店' };

export const zhTW: Catalogue = {
  // Joining other messages

  'join.at-line': ({ line, text }) => `第 ${line} 行：${text}`,
  'join.in-file': ({ file, line, text }) => `${file} 第 ${line} 行：${text}`,
  'join.names': ({ names, more }) => names.join('、') + (more > 0 ? `，以及另外 ${more} 個` : ''),
  'count.pages': ({ count }) => `${count} 頁`,
  'join.and-more': ({ text, more }) => `${text}（另有 ${more} 處）`,
  'join.with-advice': ({ text, advice }) => `${text}（${advice}）`,

  // Why a run failed

  'run.output-limit': ({ mib }) => `輸出超過 ${mib} MiB 的上限；請檢查是否有不斷輸出的無窮迴圈`,
  'run.too-many-processes': ({ most }) => `建立了超過 ${most} 個行程`,
  'run.memory-limit': ({ mib }) => `記憶體用量超過 ${mib} MiB 的上限；請檢查是否有過大的陣列、不斷變大的容器或無窮遞迴`,
  'run.memory-refused': ({ mib }) => `要求的記憶體太多，無法配置；記憶體上限是 ${mib} MiB`,
  'run.not-started': ({ error }) => `無法啟動程式（${error}）`,
  'run.not-a-program': ({ error }) =>
    `這台主機無法執行這個程式（${error}）：檔案可能已損毀、是為其他系統編譯的，或是 #! 那一行指定的直譯器不存在；請繳交原始碼`,
  'run.too-slow': ({ clock, limit, seconds }) => `超過 ${limit} 秒的${CLOCKS[clock]}限制：執行了 ${seconds} 秒`,
  'run.stopped': ({ clock, limit, seconds }) =>
    `超過 ${limit} 秒的${CLOCKS[clock]}限制：執行 ${seconds} 秒後仍未結束，已被中止`,
  'run.endless-loop': ({ seconds }) => `程式不可能在 CPU 時間限制內結束：執行 ${seconds} 秒後已陷入無窮迴圈`,
  'run.idle': ({ seconds }) => `超過實際時間限制：${seconds} 秒後被中止，其中大部分時間都在休眠或等待，而不是在計算`,
  'run.exit-status': ({ status }) => `程式的結束代碼是 ${status}；程式必須以代碼 0 結束`,
  'run.signal': ({ meaning, signal }) => `${meaning} [${signal}]`,
  'run.said': ({ cause, words }) => `${cause}。程式的錯誤訊息：${words}`,
  'run.suspected': ({ suspect, seen }) => `${suspect}。這可能是執行失敗的原因：${seen}`,
  'signal.stack-overflow': '堆疊溢位：區域陣列太大，或遞迴太深；請把大陣列改成全域或 static 變數，或改用 vector',
  'signal.segmentation-fault':
    '存取了不合法的記憶體（segmentation fault）；常見原因是函式結束時沒有回傳值、指標錯誤，或陣列索引超出範圍',
  'signal.bus-error': '存取了不合法的記憶體（bus error）；常見原因是指標錯誤，或函式結束時沒有回傳值',
  'signal.arithmetic': '算術錯誤，通常是整數除以零或對零取餘數',
  'signal.abort': '程式異常中止：可能是例外沒有被捕捉、assert 失敗，或記憶體因寫入超出範圍、函式沒有回傳值而損毀',
  'signal.illegal-instruction': '執行到不合法的指令，通常是因為函式結束時沒有回傳值',
  'signal.trap': '程式觸發了 trap，通常是因為函式結束時沒有回傳值',
  'signal.forbidden-call': '程式使用了沙箱禁止的系統呼叫；32 位元的程式都會如此',
  'signal.file-too-large': ({ mib }) => `程式寫出了超過 ${mib} MiB 的檔案`,
  'signal.other': '程式被訊號終止',
  'source.reads-file': ({ how, instead }) =>
    `程式讀取了檔案（${how}），但測資是從標準輸入提供的；請移除讀檔，改用 ${instead} 讀取`,
  'source.writes-file': ({ how, instead }) =>
    `程式寫入了檔案（${how}），但沒有人會讀它：答案要印到標準輸出；請移除寫檔，改用 ${instead} 輸出`,
  'source.large-local': ({ mib, stackMiB }) =>
    `這個函式的區域陣列共佔 ${mib} MiB，超過堆疊的 ${stackMiB} MiB；請縮小陣列，或改用依輸入大小配置的 vector`,
  'source.missing-return': '在這裡結束的函式可能沒有執行到 return；請回傳一個值，或把它宣告為 void',
  'secret.negative': '答案合法，但目標值小於零',
  'secret.malformed': '輸出不符合規定的格式',
  'secret.infeasible': '答案違反了題目的規則',
  'secret.wrong-answer': '答案與預期的不同',
  'secret.time-limit': '超過時間限制',
  'secret.memory-limit': '超過記憶體限制；請檢查是否有過大的陣列、不斷變大的容器或無窮遞迴',
  'secret.output-limit': '超過輸出限制；請檢查是否有不斷輸出的無窮迴圈',
  'secret.crashed': '程式沒有以結束代碼 0 結束',
  'secret.judge-error': '評測系統發生錯誤，不是你的程式的問題；教學團隊看得到這個狀況，會重新評測',
  'secret.with-kind': ({ verdict, kind }) => `${verdict}：${kind}`,
  'run.ruled': ({ reason }) => `由教學團隊裁定：${reason}`,
  'crash.seen': ({ file, line, cause }) => `${file} 第 ${line} 行：${cause}。`,
  'crash.suspected': ({ file, line, cause }) => `原因可能在 ${file} 第 ${line} 行：${cause}。`,
  'crash.on-instance': ({ instance, crash }) => `測資 ${instance}：${crash}`,
  'crash.alike': ({ instance, crash }) => `程式在測資 ${instance} 也以同樣的方式失敗，原因如下。${crash}`,
  'crash.and-verdict': ({ crash, seen }) => `${crash}評測時的狀況：${seen}`,
  'crash.array-index': ({ index, last }) => `索引是 ${index}，但這個陣列的索引範圍是 0 到 ${last}`,
  'crash.container-index': ({ index, size }) => `索引是 ${index}，但大小只有 ${size}`,
  'crash.out-of-range': '索引超出了陣列、vector 或字串的範圍；請檢查它的大小和迴圈的範圍',
  'crash.empty-container': '程式從空的容器取出元素；請先用 empty() 檢查',
  'crash.null-pointer': '程式使用了沒有指向任何東西的空指標',
  'crash.bad-address': '程式存取了不屬於它的記憶體，可能是索引遠遠超出範圍，或指標沒有初始化',
  'crash.freed-memory': '程式使用了已經失效的記憶體：它已被 delete、所屬的 vector 已經擴充，或所屬的函式已經結束',
  'crash.bad-delete': '程式重複釋放了同一塊記憶體，或釋放了不是它配置的記憶體',
  'crash.division-by-zero': '程式在整數的 / 或 % 運算中除以零',
  'crash.missing-return': '這個函式沒有 return 就結束了；請回傳一個值，或把它宣告為 void',
  'crash.recursion': '函式不斷呼叫自己，直到堆疊用盡；請確認遞迴一定會到達終止條件',
  'crash.large-local': '這個函式的區域陣列比堆疊還大；請縮小陣列，或改用 vector',
  'crash.large-allocation': '程式一次要求了過多的記憶體；請確認大小已經初始化，而且不是負數',
  'crash.exception': '程式拋出了例外，但沒有捕捉',
  'crash.assertion': 'assert 的條件不成立',
  'crash.abort': '程式呼叫了 abort',
  'crash.invalid-operation': '程式做了不合法的操作，例如索引超出範圍、除以零或缺少 return',

  // Broken rules of the built-in problem

  'depot.loses-money': ({ profit }) => `方案可行，但會虧錢：利潤是 ${profit}`,
  'depot.huge-amount': ({ limit }) => `${limit > 0 ? '超過' : '低於'} ${limit}`,
  'depot.negative-quantity': ({ centre, store, units }) =>
    `物流中心 ${centre} 送給零售店 ${store} 的數量是負數：${units}`,
  'depot.negative-quantity.kind': '有運送數量是負數',
  'depot.closed-centre': ({ centre, store, units }) =>
    `物流中心 ${centre} 沒有設立，卻送了 ${units} 單位給零售店 ${store}`,
  'depot.closed-centre.kind': '沒有設立的物流中心出了貨',
  'depot.unbuilt-store': ({ store, units }) => `零售店 ${store} 沒有設立，卻收到 ${units} 單位`,
  'depot.unbuilt-store.kind': '沒有設立的零售店收到了貨',
  'depot.over-demand': ({ store, units, demand }) => `零售店 ${store} 收到 ${units} 單位，但需求量只有 ${demand}`,
  'depot.over-demand.kind': '有零售店收到的數量超過需求量',
  'depot.several-sources': ({ store, centres }) =>
    `零售店 ${store} 由物流中心 ${centres.join('、')} 供貨，但 s = 1 時只能由一個物流中心供貨`,
  'depot.several-sources.kind': '有零售店由不只一個物流中心供貨',
  'depot.over-capacity': ({ centre, units, capacity }) =>
    `物流中心 ${centre} 共送出 ${units} 單位，但容量只有 ${capacity}`,
  'depot.over-capacity.kind': '有物流中心的出貨量超過容量',
  'depot.no-output': '方案是空的：程式沒有任何輸出',
  'depot.no-output.kind': '程式沒有任何輸出',
  'depot.missing-line': ({ site }) => `還沒列出${SITES[site]}，輸出就結束了`,
  'depot.missing-line.kind': '缺少物流中心或零售店的清單',
  'depot.missing-rows': ({ expected, found }) => `運送量應該有 ${expected} 行，每間零售店一行，但只有 ${found} 行`,
  'depot.missing-rows.kind': '不是每間零售店都有一行運送量',
  'depot.extra-output': ({ quoted }) => `最後一間零售店那一行之後還有多餘的輸出：${quoted}`,
  'depot.extra-output.kind': '最後一行運送量之後還有多餘的輸出',
  'depot.not-integer': ({ quoted }) => `${quoted} 不是整數`,
  'depot.not-integer.kind': '輸出了不是整數的內容',
  'depot.count-mismatch': ({ site, quoted, listed }) =>
    `${SITES[site]}的數量寫的是 ${quoted}，但這一行列了 ${listed} 個編號`,
  'depot.count-mismatch.kind': '開頭的數量和後面的編號個數不符',
  'depot.ids-from-zero': ({ site }) => `沒有${SITES[site]} 0：編號從 1 開始，不是從 0 開始，請輸出索引加 1`,
  'depot.ids-from-zero.kind': '出現編號零，但編號應該從一開始',
  'depot.id-range': ({ site, quoted, most }) => `沒有${SITES[site]} ${quoted}：編號的範圍是 1 到 ${most}`,
  'depot.id-range.kind': '有編號超出範圍',
  'depot.id-repeated': ({ site, id }) => `${SITES[site]} ${id} 列了兩次`,
  'depot.id-repeated.kind': '有編號重複',
  'depot.id-order': ({ site, id, previous }) => `${SITES[site]} ${id} 排在 ${previous} 之後；編號必須由小到大排列`,
  'depot.id-order.kind': '編號沒有由小到大排列',
  'depot.row-length': ({ store, found, expected }) =>
    `零售店 ${store} 那一行有 ${found} 個數字，應該有 ${expected} 個，每個物流中心一個`,
  'depot.row-length.kind': '有一行的數字個數和物流中心的數量不同',
  'depot.prompt': ({ quoted }) => `${quoted} 看起來是提示文字或標籤；請只輸出方案的數字`,
  'depot.prompt.kind': '開頭有提示文字或標籤',
  'depot.profit-first': ({ quoted }) => `方案之前有多餘的輸出 ${quoted}；請不要輸出利潤`,
  'depot.profit-first.kind': '方案之前有多餘的輸出',
  'depot.profit-last': ({ quoted }) => `方案之後有多餘的輸出 ${quoted}；請不要輸出利潤或其他訊息`,
  'depot.profit-last.kind': '方案之後有多餘的輸出',
  'depot.transposed': ({ centres, stores }) =>
    `矩陣的方向反了：現在是 ${centres} 行、每行 ${stores} 個數字；請每間零售店輸出一行，共 ${stores} 行、每行 ${centres} 個數字`,
  'depot.transposed.kind': '矩陣的方向反了',
  'depot.built-rows-only': ({ found, stores }) =>
    `只輸出了有設立的零售店（${found} 行）；全部 ${stores} 間都要輸出，沒有設立的請填 0`,
  'depot.built-rows-only.kind': '只輸出了有設立的零售店的運送量',
  'depot.strict-form': ({ found }) => `嚴格格式不允許${found}`,
  'depot.strict-form.kind': '空白或換行不符合嚴格格式',
  'depot.last-newline': '嚴格格式要求最後一行之後也要換行',
  'depot.last-newline.kind': '最後一行之後沒有換行',
  'spacing.carriage-return': '歸位字元（CR）',
  'spacing.tab': '定位字元（Tab）',
  'spacing.blank-line': '空行',
  'spacing.leading-space': '行首的空格',
  'spacing.trailing-space': '行尾的空格',
  'spacing.run-of-spaces': '連續的空格',
  'spacing.leading-zero': '以 0 開頭的數字或「-0」',

  // Checkers

  'checker.no-output': '程式沒有任何輸出',
  'checker.no-output.kind': '程式沒有任何輸出',
  'checker.rejected': '檢查程式判定輸出不合格',
  'compare.differs': ({ line, expected, found }) => `第 ${line} 行：應該是 ${expected}，卻是 ${found}`,
  'compare.ends-early': ({ expected }) => `輸出太早結束：接下來應該是 ${expected}`,
  'compare.ends-early.kind': '輸出太早結束',
  'compare.extra': ({ line, found }) => `第 ${line} 行：輸出應該已經結束，卻還有 ${found}`,
  'compare.extra.kind': '輸出的結尾有多餘的內容',

  // Kinds of task

  'interactor.rejected': '互動程式判定輸出不合格',
  'run.deadlock':
    '程式與互動程式互相等待，因此被終止；請在每行輸出後清空緩衝區' +
    '（C++ 用 endl 或 fflush(stdout)，Python 用 flush=True），並且只讀取互動程式會送出的內容',
  'run.deadlock.kind': '程式與互動程式互相等待；請在每行輸出後清空緩衝區',
  'secret.no-answer': '沒有可用的答案檔',
  'answers.missing': ({ instance }) => `沒有以這筆測資命名的檔案，例如 ${instance}.out`,
  'answers.too-many': ({ count, most }) => `同一次上傳中有 ${count} 個檔案以這筆測資命名，上限是 ${most} 個`,
  'answers.too-large': ({ mib }) => `檔案超過 ${mib} MiB 的上限`,
  'answers.unmatched': ({ files, example }) =>
    `檔名不符合任何測資，因此未採用：${files}；答案檔的名稱應該像 ${example}.out`,
  'answers.several': ({ instance, files }) => `${instance} 有不只一個答案檔，採計其中最好的：${files}`,

  // Builds

  // Reading an upload

  // Deadlines, and which upload counts

  // The server's refusals

  // The site: its frame and shared parts

  'site.language': '語言',
  'site.navigation': '頁面',
  'site.sign-in': '登入',
  'site.sign-out': '登出',
  'site.token': '教學團隊寄給你的登入碼或連結',
  'site.token-lost': '如果遺失了，可以請教學團隊重新發給。',
  'site.role.assistant': '助教',
  'site.role.instructor': '教師',
  'site.link-failed': ({ cause }) => `無法用這個連結登入。${cause}`,
  'site.sign-out-failed': ({ cause }) => `你還沒有登出。${cause}`,
  'site.signed-out': '你已被登出：可能是在另一個分頁登出，或是登入碼已經更換。',
  'site.other-person': ({ name }) =>
    `${name} 已在另一個分頁登入，所以這裡改為顯示對方的頁面。沒有任何資料以對方的名義送出。`,
  'site.no-answer': '無法連上伺服器。',
  'site.bad-answer': ({ status }) => `伺服器回應了狀態碼 ${status}。`,
  'site.stale': ({ cause }) => `畫面上的內容可能已經過時。${cause}`,
  'site.page-failed': '無法顯示這個頁面。',
  'site.no-such-page': '找不到這個頁面',
  'site.go-home': '回到首頁',
  'site.loading': '載入中…',
  'site.working': '處理中…',
  'site.try-again': '再試一次',
  'site.dismiss': '知道了',

  // The site: students' pages

  // The site: teams

  // The site: staff's pages

  // Feedback pages
};
