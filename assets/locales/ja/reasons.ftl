### Model-written and unreviewed. It follows ../en/reasons.ftl and the rows in assets/reasons; see glossary.md.

## Shared by several reasons

outlook-never = 同じアドレスに再送しても届きません。
outlook-later = 時間をおいて再送すると届く場合があります。
outlook-after-fix = 問題が解消されるまでは、再送しても届きません。
outlook-changed = 同じ内容のまま再送しても届きません。
outlook-smaller = メッセージを小さくしない限り、再送しても届きません。
outlook-unknown-help = 再送で解決するかどうかは不明です。
check-forgery = 組織内の誰も送信していない場合は、第三者によるなりすましを認証が防いだということです。何も変更しないでください。
check-spelling = つづりを確認してください。メールソフトが古いアドレスを候補に出すことがあるため、最初から入力し直してください。
share-as-link = 大きなファイルはリンクで共有するか、圧縮するか、複数のメールに分けてください。添付ファイルはメールでは約 3 分の 1 大きくなります。
tell-recipient = 別の手段で受信者に連絡し、このレポートを渡してください。
try-later = メッセージが戻ってきた場合は、1 時間後に再送してください。

## Account

app-password-required = アプリパスワードが必要
    .happened = 送信者のプロバイダーでは、メールソフトから通常のパスワードでログインできません。
    .outlook = { outlook-after-fix }
    .sender = アカウントのセキュリティ設定でアプリパスワードを作成し、通常のパスワードの代わりにメールソフトに入力してください。
    .sender-2 = Google では、2 段階認証プロセスを有効にしないとアプリパスワードを使えません。
    .sender-3 = このプロバイダーでは認証コードと呼ばれます。Web メールの設定で SMTP を有効にして取得してください。
    .sender-4 = メールソフトがプロバイダーのページでのログインに対応している場合は、そちらを使ってください。

smtp-auth-disabled = SMTP での送信が無効
    .happened = 送信者のプロバイダーがこのアカウントの SMTP 認証（SMTP AUTH）を許可していないため、ソフトや機器から送信できません。パスワードの問題ではありません。
    .outlook = { outlook-after-fix }
    .sender-admin = プロバイダーの設定で、このメールボックスにメールソフトからの送信（SMTP）を許可してください。
    .sender-admin-2 = Microsoft 365 では、［ユーザー］>［アクティブなユーザー］>［メール］>［メールアプリを管理する］で［認証済み SMTP］をオンにするか、Set-CasMailbox を -SmtpClientAuthenticationDisabled $false で実行してください。対象はこのメールボックスだけにします。
    .sender-admin-3 = Entra の［セキュリティの既定値群］でもブロックされます。個人用の Outlook.com アカウントでは OAuth のみ使え、パスワードは使えません。

modern-sign-in-required = パスワードでのログインは不可
    .happened = 送信者のプロバイダーまたは組織のサインインポリシーが、このソフトからのパスワードだけの認証（基本認証）を受け付けなくなっています。
    .outlook = { outlook-after-fix }
    .sender-admin = ソフトや機器を OAuth（先進認証）に切り替えてください。対応していない場合は、コネクタまたは配信サービス経由で送信してください。
    .sender-admin-2 = Microsoft 365 では、セキュリティの既定値群と条件付きアクセスポリシーのどちらが拒否したかを、Entra のサインインログで確認できます。

browser-sign-in-required = ログインの確認が必要
    .happened = 送信者のプロバイダーがこのログインを信頼せず、ブラウザーでの確認を求めています。
    .outlook = { outlook-after-fix }
    .sender = ブラウザーで送信用のアカウントにログインし、セキュリティ通知があれば確認してください。
    .sender-2 = その後、メールソフトにアプリパスワードを設定してください。Gmail で別のアドレスから送信している場合は、［設定］>［アカウント］>［名前］>［情報を編集］で入力します。

send-mail-as-outdated = 別アドレスからの送信設定が古い
    .happened = Gmail が、このメッセージの送信に使う別のアカウントにログインできませんでした。おそらくパスワードかサーバーが変更されています。
    .outlook = { outlook-after-fix }
    .sender = Gmail で［設定］>［アカウント］>［名前］>［情報を編集］を開き、そのアカウントのサーバー、ポート、現在のパスワードまたはアプリパスワードを入力してください。

too-many-sign-ins = ログイン回数が多すぎる
    .happened = ログインの試行が多すぎたため、プロバイダーがアカウントを一時的にロックしました。
    .outlook = { outlook-later }
    .sender = ソフトを止めてパスワードを確認し、1 時間待ってから再試行してください。以前のパスワードを使い続けている古い機器がないかも確認してください。
    .sender-admin = 1 通ごとにログインせず、1 回の接続で複数のメッセージを送るようにしてください。

sign-in-service-down = サインインを確認できない
    .happened = 送信者側のメールサーバーがユーザー名とパスワードを確認できなかったため、メッセージは送信されていません。パスワードが間違っているとは限りません。
    .outlook = { outlook-later }
    .sender-admin = サインインを確認するサービス（Dovecot の auth プロセス、saslauthd、LDAP、データベースなど）が動作していて、接続できることを確認してください。原因はメールログに記録されています。
    .sender = 数分後にもう一度送信してください。再び失敗する場合は、メール管理者に知らせてください。

sign-in-method-unsupported = 認証方式が合わない
    .happened = 送信ソフトとメールサーバーの双方が使える認証方式がありません。
    .outlook = { outlook-after-fix }
    .sender-admin = ポート 587 と STARTTLS、またはポート 465 と TLS に設定してください。多くのサーバーは、暗号化された接続でのみ認証を受け付けます。
    .sender-admin-2 = 「通常のパスワード認証」や OAuth など、サーバーが対応する認証方式を選んでください。認証が不要なサーバーであれば、設定からユーザー名とパスワードを削除します。
    .sender-admin-3 = Postfix では、SASL モジュール（libsasl2-modules または cyrus-sasl-plain）をインストールし、smtp_sasl_security_options = noanonymous にしてください。

sender-mailbox-full = 送信者自身のメールボックスの容量超過
    .happened = 送信元のメールボックスがいっぱいです。受信者のメールボックスの問題ではありません。
    .outlook = { outlook-after-fix }
    .sender = 送信元のメールボックスで、送信済みアイテムも含めて古いメールを削除し、ごみ箱を空にしてください。
    .sender-admin = このメールボックスの容量を増やしてください。プリンターやプログラムが送信に使っている場合は、送信済みアイテムが定期的に削除されるようにしてください。

send-as-denied = この差出人アドレスは使用不可
    .happened = ログインしたアカウントには、送信者に指定されたアドレスとして、またはその代理で送信する権限がありません。
    .outlook = { outlook-after-fix }
    .sender-admin = 送信者のアドレスをログインするアカウントと同じにするか、そのアカウントでアドレスを使えるようにしてください。アドレスをエイリアスとして追加するか、そのドメインを許可します。
    .sender-admin-2 = Exchange では、［メールボックス］>［委任］で、アカウントに［メールボックス所有者として送信する］または［代理人として送信する］権限を付与してください。反映には 1 時間ほどかかることがあります。
    .sender-admin-3 = サーバーは返送先アドレス（MAIL FROM、エンベロープ送信者）を検査している可能性があります。プログラムでは差出人欄とは別に設定できるため、こちらも設定してください。
    .sender = それまでは、差出人に自分のアドレスを選んでください。プログラムやスキャナーでは、差出人アドレスをユーザー名と同じにします。

sender-not-verified = 配信サービスでアドレスが未検証
    .happened = 配信サービスは、検証済みのアドレスとドメインからのみ送信します。試用中やサンドボックスのアカウントでは、宛先も検証済みのものに限られる場合があります。
    .outlook = { outlook-after-fix }
    .sender-admin-6 = このメッセージは転送中だったため、差出人アドレスは第三者のものです。自社のサーバーで差出人を自社ドメインのアドレスに書き換えるか、このサービスを使わずに転送してください。
    .sender-admin = 配信サービスのコンソールで差出人アドレスまたはドメインを検証してください。ドメインの場合は、サービスが指定する DNS レコードを追加します。
    .sender-admin-2 = Amazon SES では、送信に使うリージョンの［ID］を確認してください。
    .sender-admin-3 = SendGrid では、［Settings］>［Sender Authentication］を確認してください。差出人アドレスは完全に一致する必要があります。
    .sender-admin-4 = 未検証なのが宛先であれば、アカウントはまだサンドボックス内です。本番稼働アクセスをリクエストしてください。
    .sender-admin-5 = 検証済みのドメインがすでにある場合は、プログラムが誤ってサンドボックスのドメインを使っています。設定を確認してください。

sign-in-token-refused = 保存されたサインイン情報が無効
    .happened = プログラムはパスワードの代わりにトークン（OAuth）でサインインしていますが、送信者のプロバイダーがそのトークンを受け付けなくなりました。期限切れか、取り消されています。
    .outlook = { outlook-after-fix }
    .sender = プログラムでアカウントを接続し直し、新しいトークンを取得してください。パスワードを変更すると、古いトークンが取り消されることがあります。
    .sender-admin = プログラムがトークンを更新していること、メール送信の権限を要求していること、クライアントシークレットが期限切れでないことを確認してください。

sign-in-ip-not-allowed = この IP アドレスからはサインインできない
    .happened = 送信者自身のプロバイダーまたは配信サービスは、登録済みの IP アドレスからのみこのアカウントでの送信を許可していますが、プログラムは別のアドレスから接続しました。
    .outlook = { outlook-after-fix }
    .sender-admin = 自社のプログラムであれば、そのグローバル IP アドレスをアカウントのセキュリティ設定で許可してください。サーバーを移転するとアドレスが変わることがあります。心当たりがなければ、アカウントのパスワードまたはキーを変更してください。

relay-password-rejected = リレーがパスワードを拒否
    .happened = 送信者自身のサーバーがリレーまたは配信サービスにログインしようとして、ユーザー名またはパスワードを拒否されました。この経路ではメールを一切送信できません。
    .outlook = { outlook-after-fix }
    .sender-admin = サーバーに設定されたリレー用のユーザー名とパスワードを確認してください。Postfix では、sasl_passwd に relayhost とまったく同じ名前とポートで記載します。変更後は postmap を実行してください。
    .sender-admin-2 = Google では、ここで通常のパスワードは使えません。2 段階認証プロセスを有効にして、アプリパスワードを使ってください。
    .sender-admin-3 = Microsoft 365 では、メールボックスにライセンスがあること、［認証済み SMTP］がオンであること、多要素認証や［セキュリティの既定値群］でブロックされていないことを確認してください。
    .sender-admin-4 = 配信サービスでは、Web サイトのパスワードではなく、専用の SMTP 認証情報や API キーが必要です。

password-rejected = パスワードが拒否された
    .happened = 送信者自身のメールサーバーがユーザー名またはパスワードを拒否したため、メッセージは送信されていません。
    .outlook = { outlook-after-fix }
    .sender = Google では、ここで通常のパスワードは使えません。2 段階認証プロセスを有効にしてアプリパスワードを作成し、それをソフトに入力してください。
    .sender-2 = ソフトの送信サーバーの設定で、ユーザー名（通常はアドレス全体）とパスワード、そしてサーバーがこのアカウント用のものであることを確認してください。
    .sender-3 = 2 段階認証を使っている場合や多くのフリーメールでは、アプリパスワードが必要です。また、設定で他のソフトからのアクセスを有効にする必要があります。
    .sender-admin = Amazon SES では、送信に使うリージョン用に作成した専用の SMTP 認証情報が必要です。アクセスキーは使えません。
    .sender-admin-2 = SendGrid では、ユーザー名は「apikey」という文字列で、パスワードはメール送信の権限がある API キーです。
    .sender-admin-3 = Microsoft 365 では、メールボックスにライセンスがあること、［認証済み SMTP］がオンであること、多要素認証や［セキュリティの既定値群］でブロックされていないことを確認してください。
    .sender-admin-4 = アカウントがロックされておらず、SMTP 認証が許可されていることを確認してください。設定ファイルでは、引用符、スペース、$ や # などの記号でパスワードが途中で変わっていないか確認します。
    .sender-admin-5 = 配信サービスでは、Web サイトのパスワードではなく、専用の SMTP 認証情報や API キーが必要です。

account-restricted = 送信者のアカウントが制限されている
    .happened = 迷惑メールらしきものや大量のメールを送ったため、送信者のプロバイダーがこのアカウントの送信を停止しました。アカウントが乗っ取られている場合がよくあります。
    .outlook = { outlook-after-fix }
    .sender-admin = まずアカウントを保護してください。パスワードを変更し、2 段階認証を有効にして、すべてのセッションを終了し、本人が作成していない転送や受信トレイのルールを削除します。
    .sender-admin-2 = その後、プロバイダーのサポートにブロックの解除を依頼するか、ホスティングの管理画面で解除してください。
    .sender-admin-3 = その後、Microsoft Defender ポータルの［制限されたエンティティ］でブロックを解除してください。
    .sender-admin-4 = その後、Zoho の UnblockMe ページでブロックを解除してください。
    .sender-2 = 無料の Outlook.com アカウントでは、Web でサインインし、案内に従ってアカウントを確認してください。これでブロックが解除されます。
    .sender = ［送信済みアイテム］に心当たりのないメールがないか確認し、メール管理者に連絡してください。

sending-paused = 配信サービスがアカウントを一時停止
    .happened = 配信サービスがこのアカウントを停止しました。通常は、エラーメールや苦情が多すぎるか、審査中であることが理由です。
    .outlook = { outlook-after-fix }
    .sender-admin = サービスのコンソールで通知を確認してください。エラーや苦情のあったアドレスを削除し、漏えいした認証情報を交換して、審査に回答します。

organisation-blocked = 組織全体の送信がブロックされている
    .happened = 迷惑メールらしきメールが多すぎたため、Microsoft 365 が送信者の組織全体の送信をブロックしました。
    .outlook = { outlook-after-fix }
    .sender-admin = Defender ポータルのアラートで、乗っ取られたアカウントや開放されたコネクタを特定して保護してください。その後、Microsoft サポートに解除を依頼します。

low-trust-outbound-pool = Microsoft 365 がこの組織をまだ信頼していない
    .happened = Microsoft 365 が、この組織のメールを評価の低い IP アドレスから送信し、そこで拒否しています。新規や試用版のサブスクリプションでよく起こります。
    .outlook = { outlook-after-fix }
    .sender-admin = Microsoft サポートに問い合わせ、テナントの例外設定を依頼してください。ユーザーに有料ライセンスを割り当てることも有効です。

unregistered-sending-domain = 送信ドメインが未登録
    .happened = 送信者の組織がアカウントに追加していないドメインからのメールを、Microsoft 365 が停止しました。
    .outlook = { outlook-after-fix }
    .sender-admin = ［設定］>［ドメイン］でドメインを追加して確認し、承認済みドメインにしてください。コネクタが悪用されていないかも確認します。

credits-used-up = 配信プランの上限に到達
    .happened = 配信サービスのアカウントが、プランで送れる通数を使い切りました。
    .outlook = { outlook-after-fix }
    .sender-admin = サービスの使用量と請求のページを確認してください。プランを上げるか、次の期間まで待ちます。

organisation-sending-limit = 組織の送信上限に到達
    .happened = 送信者の組織全体で、外部宛てのメールがプロバイダーの上限に達しました。通常は直近 24 時間で数えます。
    .outlook = { outlook-later }
    .sender-admin = プロバイダーのメールフローレポートで大量送信の元を調べ、アカウントの乗っ取りでないことを確認してください。一括メールは配信サービスに移します。
    .sender = 最長で 1 日待ってから再送してください。

failure-limit-reached = 1 時間あたりの配信失敗が多すぎる
    .happened = 失敗や保留になったメッセージが多すぎたため、送信者のホスティング会社がドメインのメールを 1 時間停止しました。
    .outlook = { outlook-later }
    .sender-admin = cPanel の［配信の追跡］（Track Delivery）で、何が失敗しているか確認してください。無効なアドレスや転送を削除し、メールボックスやスクリプトが乗っ取られていないか調べます。
    .sender-admin-2 = ホスティング会社は、WHM の「Maximum percentage of failed or deferred messages a domain may send per hour」を引き上げられます。

hourly-sending-limit = 1 時間あたりの送信上限に到達
    .happened = 送信者のアカウントまたはドメインが、プロバイダーの 1 時間あたりの上限を超えて送信しました。
    .outlook = { outlook-later }
    .sender-admin = メールボックスの乗っ取りや Web フォームの悪用がないか確認してください。正当なメールであれば、送信を分散するか、ホスティング会社に上限（WHM の「Maximum Hourly Email by Domain Relayed」）の引き上げを依頼します。
    .sender = 1 時間待ってから再送してください。

sending-limit-reached = 送信者の送信上限に到達
    .happened = 送信者のアカウントが、プロバイダーの送信上限に達しました。受信者側に問題はありません。
    .outlook = { outlook-later }
    .sender = 上限がリセットされるまで待ってください。1 日あたりの上限では最長 24 時間かかります。大量送信には配信サービスを使ってください。
    .sender-admin = 本人がそれほど送っていない場合は、アカウントが乗っ取られています。パスワードを変更してください。配信サービスでは、申請すれば上限を引き上げられます。
    .sender-admin-2 = 自社のサーバーであれば、そこでアカウントの送信上限を引き上げてください。

external-forwarding-blocked = 自動転送が無効になっている
    .happened = あるメールボックスがこのメッセージを外部のアドレスに自動転送しようとしましたが、そのメールボックスの組織が許可していません。転送先が拒否したわけではありません。
    .outlook = { outlook-after-fix }
    .sender-admin = 転送が必要な場合は、このメールボックスに許可してください。Defender ポータルで、［自動転送ルール］を［オン］にした送信スパム対策ポリシーを追加します。
    .sender-admin-2 = 本人が転送を設定していない場合は、アカウントが乗っ取られています。ルールを削除し、パスワードを変更してください。
    .sender = メッセージを手動で転送するか、転送ルールを削除してください。

recipient-blocked-by-own-organisation = 送信者の組織がこの宛先をブロック
    .happened = 送信者の組織が、このアドレスまたはドメインへの送信をブロックしています。ブロック対象の宛先が 1 つでもあると、すべての宛先への送信が止まります。
    .outlook = { outlook-after-fix }
    .sender-admin = Defender ポータルの［テナントの許可/ブロックリスト］でアドレスまたはドメインを探し、不要であれば削除してください。
    .sender = ブロックされている宛先を除いて再送してください。

may-not-send-outside = 送信者は外部アドレスに送信不可
    .happened = 送信者の組織は、このアカウントから組織外のアドレスへの送信を許可していません。
    .outlook = { outlook-after-fix }
    .sender-admin = 外部への送信が必要な場合は、それを止めているメールフロー ルールまたは送信ポリシーの対象からこのアカウントを外してください。
    .sender = メール管理者に許可を依頼するか、許可のある同僚に送信してもらってください。

data-loss-rule = 機密情報のため停止
    .happened = データ損失防止のルール（通常は送信者の組織のもの）が、この方法では送信できない内容をメッセージ内に検出しました。
    .outlook = { outlook-changed }
    .sender = カード番号や個人番号などの機密情報を削除するか、組織で定められた方法で送ってください。
    .sender-admin = 誤検知の場合は、ルールのアラートで該当箇所を確認し、例外を追加してください。

unsubscribed-at-service = 受信者が配信を停止済み
    .happened = 受信者が配信停止を申し込んだか、以前のメールを迷惑メールとして報告したため、配信サービスは送信を行いませんでした。
    .outlook = { outlook-never }
    .recipient = やはり受け取りたい場合は、登録し直してください。
    .sender = アドレスをリストから削除してください。受信者から依頼がない限り、抑制は解除しないでください。

address-suppressed = アドレスがサプレッションリストに登録済み
    .happened = このアドレス宛ての以前のメールがエラーや苦情になったため、配信サービスは送信を行いませんでした。
    .outlook = { outlook-after-fix }
    .sender-admin = サービスのサプレッションリストで最初のエラーを確認してください。現在は有効なアドレスであれば、リストから削除して再送します。そうでなければ、送信をやめてください。

direct-send-refused = 直接送信（Direct Send）が無効
    .happened = メッセージは Microsoft 365 の外部から認証なしで届きましたが、送信者アドレスは受信者自身のドメインのものでした。組織はこのようなメールを拒否しています（RejectDirectSend）。多くはスキャナー、Web サイト、クラウドサービスから送信されます。
    .outlook = { outlook-after-fix }
    .recipient-admin = 利用している機器やサービスであれば、Exchange 管理センターの［メールフロー］>［コネクタ］で、その IP アドレスまたは証明書用のパートナー受信コネクタを追加してください。心当たりがなければアドレスの詐称なので、何も変更しないでください。
    .sender-admin = 機器やサービスに認証させるか、エンベロープ送信者を別のドメインにしてください。

connector-not-matched = 送信サーバーに一致するコネクタがない
    .happened = 送信サーバーがどの組織のものか判別できなかったため、Microsoft 365 はメッセージを中継しませんでした。
    .outlook = { outlook-after-fix }
    .sender-admin = Exchange 管理センターの［メールフロー］>［コネクタ］で、受信コネクタにサーバーの現在の IP アドレスまたは証明書名があるか確認してください。どちらかが変わった可能性があります。
    .sender-admin-2 = サーバーが自社ドメインの MX 名に送信していることを確認してください。

relay-service-not-set-up = サーバーがリレーサービスに未登録
    .happened = Google の SMTP リレーサービスに、このサーバーまたは送信ドメインが登録されていません。
    .outlook = { outlook-after-fix }
    .sender-admin = 管理コンソールの［アプリ］>［Google Workspace］>［Gmail］>［ルーティング］>［SMTP リレーサービス］で、サーバーの IP アドレスを追加するか、SMTP 認証を許可してください。
    .sender-admin-2 = HELO と送信者アドレスに、登録済みのドメインを使うようサーバーを設定してください。

high-volume-account-misused = High Volume Email アカウントが未設定
    .happened = Microsoft 365 の High Volume Email（HVE）アカウントが、この用途またはアプリケーション向けに設定されていません。
    .outlook = { outlook-after-fix }
    .sender-admin = Exchange 管理センターの［メールフロー］>［High Volume Email］で、アカウントと許可されたアプリケーションを確認してください。

journaling-not-supported = ジャーナルレポートは受信不可
    .happened = ジャーナルルールがメールのコピーを Microsoft 365 のメールボックスに送っていますが、そこでは受信できません。
    .outlook = { outlook-after-fix }
    .sender-admin = ジャーナルルールの送信先をオンプレミスのメールボックスか外部のアーカイブにするか、ルールを削除してください。

outgoing-spam-filter = 送信側の迷惑メールフィルターで停止
    .happened = 送信者のプロバイダーの迷惑メールフィルターが、送信時にメッセージを止めました。受信側のサーバーには届いていません。
    .outlook = { outlook-changed }
    .sender = リンク、署名、添付ファイルのない簡単なメールを試し、何がフィルターに該当するか確かめてください。
    .sender-admin = どのルールに該当したかをプロバイダーに問い合わせ、アカウントが悪用されていないか確認してください。

sign-in-required = メールソフトの認証が必要
    .happened = メールソフトまたは機器が認証せずに送信しようとしましたが、サーバーは認証後にしかメールを受け付けません。
    .outlook = { outlook-after-fix }
    .sender = 送信（SMTP）サーバーの設定で認証を有効にし、アカウントのユーザー名とパスワードを入力してください。ポート 587 と STARTTLS を使います。
    .sender-2 = ソフトは認証を試みています。認証が成功したことと、差出人アドレスがそのアカウントで使えるものであることを確認してください。
    .sender-admin = ポート 587 と STARTTLS を使い、ユーザー名とパスワードが実際にソフトに渡されていることを確認してください。機器が認証に対応していない場合は、その IP アドレスを登録したリレーまたはコネクタ経由で送信します。
    .sender-admin-2 = ソフトにユーザー名とパスワードが設定されていれば、認証に失敗しています。Microsoft 365 では、メールボックスの［認証済み SMTP］がオンであることと、多要素認証や［セキュリティの既定値群］でブロックされていないことを確認してください。
    .sender-admin-3 = ソフトにユーザー名とパスワードが設定されていれば、認証に失敗しています。Google ではアプリパスワードが必要です。

## Authentication

bulk-sender-requirements = ドメインに SPF、DKIM、DMARC が不足
    .happened = 受信者のプロバイダーは、大量に送信するドメインに、SPF と DKIM の両方の成功と DMARC レコードの公開を求めています。このメッセージは要件を満たしていません。
    .outlook = { outlook-after-fix }
    .sender-admin = 送信に使ったサービスで SPF と DKIM の両方が成功するようにし、どちらかは差出人アドレスのドメインにしてください。
    .sender-admin-2 = DMARC レコードがなければ公開してください。p=none で十分です。
    .sender-admin-3 = { check-forgery }

dmarc-record-missing = ドメインに DMARC レコードがない
    .happened = 受信者のプロバイダーは送信者のドメインに DMARC ポリシーの公開を求めていますが、見つかりませんでした。
    .outlook = { outlook-after-fix }
    .sender-admin = ドメインの DNS に _dmarc という名前の TXT レコードを追加してください。最初は「v=DMARC1; p=none」で十分です。

from-not-aligned = 差出人アドレスが SPF や DKIM と不一致
    .happened = SPF または DKIM は、差出人アドレスとは別のドメインでのみ成功しました。DMARC では両者の一致（アライメント）が必要です。
    .outlook = { outlook-after-fix }
    .sender-admin = 配信サービスで自社ドメインの DKIM 署名を行うか、返送先（MAIL FROM）を自社ドメインにしてください。多くのサービスでは「ドメイン認証」と呼ばれます。

authentication-lookup-failed = 送信者の DNS が応答しない
    .happened = DNS が時間内に応答しなかったため、受信サーバーは送信者の SPF、DKIM、DMARC レコードを参照できませんでした。
    .outlook = { outlook-later }
    .sender-admin = 繰り返す場合は、ドメインのすべてのネームサーバーと、SPF レコードが include する各ドメインのネームサーバーが応答するか確認してください。

spf-record-invalid = SPF レコードに誤りがある
    .happened = 送信者のドメインの SPF レコードは、このままでは使えません。
    .outlook = { outlook-after-fix }
    .sender-admin = SPF レコードが 1 つだけであること、DNS 参照が 10 回以内であること、入力ミス、+all、失効したドメインの記述がないことを確認してください。

dmarc-failed = DMARC の検証に失敗
    .happened = メッセージは DMARC の検証に失敗しました。差出人アドレスのドメインから送られたことを SPF でも DKIM でも証明できず、そのドメインのポリシーはこのようなメールの拒否を求めています。
    .outlook = { outlook-after-fix }
    .sender-admin = どのサービスが送信したか調べてください。自社のものであれば、自社ドメインで DKIM 署名を行い、SPF レコードにも追加して、どちらかが差出人アドレスと一致するようにします。
    .sender-admin-2 = { check-forgery }
    .sender = アドレスを提供しているプロバイダー経由で送信してください。Web フォームやメルマガでは、Gmail や Yahoo など他社のアドレスを差出人にできません。転送が原因で失敗することもあります。
    .recipient-admin = 自社のサーバーがこのメッセージを転送しただけであれば、途中で内容を変更したために送信者の DKIM 署名が無効になっています。フッターや件名のタグを付けず、そのまま転送してください。

spf-helo-failed = サーバー名の SPF 検証に失敗
    .happened = 受信サーバーは、送信サーバーが名乗った名前（HELO）の SPF を検証しましたが、その名前のレコードにこのサーバーが載っていません。送信者のドメインのレコードには問題がない可能性があります。
    .outlook = { outlook-after-fix }
    .sender-admin = 自社のサーバーであれば、HELO 名に「v=spf1 a -all」などサーバーを許可する SPF レコードを設定するか、そのようなレコードのある名前を名乗らせてください。
    .sender-admin-2 = { check-forgery }

not-authenticated = SPF と DKIM のどちらにも失敗
    .happened = 受信者のプロバイダーは、送信者のドメインから送られたことを SPF か DKIM で証明できるメールのみ受け付けます。どちらでも証明できませんでした。
    .outlook = { outlook-after-fix }
    .sender-admin = 送信サーバーが自社のものであれば、ドメインの SPF レコードに追加し、DKIM 署名を有効にして鍵を DNS に公開してください。
    .sender-admin-3 = メッセージは IPv6 で送信されたため、SPF レコードにはそのアドレスも必要です。
    .sender-admin-2 = { check-forgery }

dkim-failed = DKIM の検証に失敗
    .happened = メッセージに、送信者のドメインの有効な DKIM 署名がありません。
    .outlook = { outlook-after-fix }
    .sender-admin = 送信に使ったサービスで DKIM 署名を有効にし、そのセレクターの鍵が DNS に公開されているか確認してください。署名後にフッターの追加などで内容が変わると、署名は無効になります。

spf-failed = SPF の検証に失敗
    .happened = メッセージは、送信者のドメインの SPF レコードに記載されていないサーバーから送られました。
    .outlook = { outlook-after-fix }
    .sender-admin = そのサーバーやサービスが自社のものであれば、ドメインの SPF レコード（DNS の TXT レコード）に追加してください。途中で転送された場合は、転送元での送信者の書き換え（SRS）が必要です。
    .sender-admin-2 = { check-forgery }
    .sender = ご利用のプロバイダーの送信サーバーから送信してください。

anti-spoofing-rule = なりすましと判定された
    .happened = 受信側ゲートウェイのなりすまし対策ルールがメッセージを拒否しました。通常は、外部からのメールの差出人が受信者自身のドメインである場合に該当します。
    .outlook = { outlook-after-fix }
    .recipient-admin = 自社で利用している配信サービスであれば、そのルールの対象外にしてください。
    .recipient-admin-2 = Mimecast では、その IP アドレスまたは SPF レコードに対して何もしない Anti-Spoofing ポリシーを追加してください。
    .sender-admin = 自社のドメインから送信し、そのドメインで SPF と DKIM が成功することを確認してください。

arc-failed = 転送時の署名（ARC）が無効
    .happened = メッセージは転送されましたが、転送元が付けた署名（ARC）を検証できませんでした。
    .outlook = { outlook-after-fix }
    .sender-admin = メーリングリストまたは転送元の ARC 鍵を DNS で確認し、署名後にメッセージが変更されていないことも確認してください。

## Sender

sender-verify-failed = 送信者のアドレスがメールを受信できない
    .happened = 受信サーバーが送信者のアドレスでメールを受信できるかテストし、失敗しました。応答にある「no such user」は、宛先ではなく送信者のことです。
    .outlook = { outlook-after-fix }
    .sender-admin = 返送先アドレスを実在するメールボックスまたはエイリアスにし、そのドメインの MX レコードが示すサーバーが、送信者が空のメールも含めて受け付けることを確認してください。
    .sender = メールソフトのアカウント設定で、自分のアドレスに入力ミスがないか確認してください。

unencoded-characters = メールで使えない文字がある
    .happened = アドレス、名前、パスワード、本文のいずれかに、アクセント付き文字、改行、見えない文字など、送信ソフトがエンコードしなかった文字があります。
    .outlook = { outlook-after-fix }
    .sender-admin = アドレス、名前、設定に、アクセント付き文字、ラテン文字以外の文字、余分なスペースや改行がないか確認してください。メッセージは、ソフトのメールライブラリを使って UTF-8 で作成するようにします。
    .sender = アドレスと名前を半角英字で入力し直してください。

sender-domain-unresolvable = 送信者のドメインが DNS にない
    .happened = 受信サーバーは、送信者のアドレスのドメインのメールサーバーを見つけられず、メッセージを拒否しました。宛先アドレスの問題ではありません。
    .outlook = { outlook-after-fix }
    .sender-admin = 送信者のドメインが失効しておらず、A レコードのある名前を指す有効な MX レコードがあることを確認してください。サーバーやスクリプトから root@localhost のようなローカル名で送信してはいけません。
    .sender = メールソフトで、自分のアドレスの @ より後に入力ミスがないか確認してください。
    .recipient-admin = ドメインが実在する場合は、受信サーバー自身の DNS リゾルバーに障害があるか、照会を遮断しています。そのサーバーからテストしてください。

sender-address-invalid = 送信者のアドレスが無効
    .happened = サーバーは送信者自身のアドレスを受け付けませんでした。形式が正しくないか、不完全か、登録されていません。
    .outlook = { outlook-after-fix }
    .sender = メールソフトやアプリケーションの差出人アドレスを確認してください。名前、@、完全なドメインが必要で、スペースや余分な文字は使えません。
    .sender-admin = アプリケーションが設定するエンベロープ送信者（MAIL FROM）を確認してください。表示名のないアドレスだけの形にし、多くのプロバイダーではログインするアカウントのアドレスにする必要があります。
    .sender-admin-2 = コマンドを手で入力する場合は、MAIL FROM:<name@example.org> のようにアドレスを山かっこで囲んでください。

reverse-dns = 送信サーバーに逆引き DNS がない
    .happened = 送信サーバーの IP アドレスに逆引き名（PTR レコード）がないか、その名前が同じアドレスに戻りません。
    .outlook = { outlook-after-fix }
    .sender-admin-5 = エラーは送信ソフトに直接返されたため、サーバーが判定したのはソフト自身のアドレスです。ポート 587 で認証するようにしてください。そこでは通常、この種の検査は行われません。
    .sender-admin = IP アドレスの管理元（通常はホスティング会社や ISP）に、メールサーバー名の PTR レコードを設定してもらってください。その名前には、同じアドレスの A または AAAA レコードが必要です。
    .sender-admin-2 = サーバーが IPv6 でも送信する場合は、そのアドレスにも必要です。プロバイダーが対応していなければ、IPv4 だけで送信してください。
    .recipient-admin = 送信者が自社のプリンターやソフトであれば、ポート 587 で認証するようにしてください。そこでは通常、この検査は行われません。

bad-helo = 送信サーバーの名乗りが不正
    .happened = 送信サーバーが名乗った名前（HELO または EHLO）が、完全なホスト名でないか、DNS にないか、自身のものではありません。
    .outlook = { outlook-after-fix }
    .sender-admin = HELO 名を、送信元マシンの IP アドレスに解決され、逆引きとも一致する完全修飾ホスト名にしてください。
    .sender-admin-2 = Postfix では myhostname、Exim では primary_hostname、Exchange では送信コネクタの FQDN です。
    .sender-admin-3 = プログラムは通常、コンピューターやコンテナーの名前を名乗ります。それを単純な名前にするか、プログラム側のオプションで名前を指定してください。
    .sender = メールソフトでこのエラーが出る場合は、送信サーバーの認証を有効にしてください。

dynamic-ip = 家庭用または動的なアドレスから直接送信
    .happened = メッセージは家庭用または動的な接続向けの IP アドレスから直接送られましたが、受信サーバーはそこからのメールを受け付けません。
    .outlook = { outlook-after-fix }
    .sender-admin-5 = エラーは送信ソフトに直接返されたため、サーバーが判定したのはソフト自身のアドレスです。ポート 587 で認証するようにしてください。そこでは通常、この種の検査は行われません。
    .sender-admin = プロバイダーの送信サーバーまたはリレー（スマートホスト）を経由し、ポート 587 で認証して送信してください。
    .sender-admin-2 = 固定アドレスの正規のメールサーバーであれば、独自の逆引き名を設定し、リストに掲載の解除を依頼してください。

ip-not-on-allow-list = 受信側は特定のサーバーからのみ受信
    .happened = 受信者のドメインは、登録したサーバー（通常は自社のフィルター）経由のメールのみ受け付けますが、このメッセージは別の経路で届きました。
    .outlook = { outlook-after-fix }
    .recipient-admin = MX レコードが自社のゲートウェイを指していることと、受信ゲートウェイまたはパートナーコネクタに送信元の IP アドレスがあることを確認してください。
    .sender-admin = 固定の経路ではなく、ドメインの MX レコードに従って配信していることを確認してください。

ip-blocked-by-recipient = 受信者の組織が送信サーバーをブロック
    .happened = 受信者の組織が、送信サーバーを独自のブロックリストに登録しています。
    .outlook = { outlook-after-fix }
    .recipient-admin = 必要なメールであれば、その IP アドレスをリストから削除してください。
    .recipient-admin-2 = Microsoft 365 では接続フィルターポリシーにあります。
    .sender = 別の手段で受信者に連絡し、このレポートをメール管理者に渡してもらってください。

ip-blocked-by-microsoft-365 = Microsoft 365 が送信サーバーをブロック
    .happened = Microsoft 365 が、送信サーバーの IP アドレスをブロックリストに登録しています。
    .outlook = { outlook-after-fix }
    .sender-admin = サーバーが迷惑メールを送っていないことを確認してから、Microsoft のリスト除外ポータルで解除を申請してください。
    .sender-admin-2 = サーバーが迷惑メールを送っていないことを確認してから、エラーメールをそこに記載された解除用のアドレスに転送してください。このコードではリスト除外ポータルは使えません。

ip-blocked-by-outlook-com = Outlook.com が送信サーバーをブロック
    .happened = Outlook.com と Hotmail が、送信サーバーの IP アドレスまたはその周辺のネットワークをブロックリストに登録しています。
    .outlook = { outlook-after-fix }
    .sender-admin = サーバーが迷惑メールを送っていないことを確認してから、Outlook.com の送信者サポートに解除を依頼してください。ネットワーク全体が対象の場合は、ホスティング会社からの依頼が必要です。それまではリレー経由で送信します。

link-on-block-list = メッセージ内のリンクがブロック対象
    .happened = メッセージに、受信側のフィルターが迷惑または有害とみなすサイトへのリンクが含まれています。
    .outlook = { outlook-changed }
    .sender = 署名内のものや短縮 URL も含めてリンクを削除し、再送してください。
    .sender-admin = 自社のサイトであれば、改ざんされていないか確認し、リストに掲載の解除を依頼してください。

domain-on-block-list = 送信者のドメインがブロックリストに掲載
    .happened = 送信者のアドレスのドメインが、受信サーバーの利用するブロックリストに掲載されています。
    .outlook = { outlook-after-fix }
    .sender-admin = アカウントの乗っ取り、Web サイトの改ざん、購入したリストへの送信など、掲載の理由を調べてください。解消してから、リストに掲載の解除を依頼します。

block-list-query-refused = 受信側のブロックリスト照会が故障
    .happened = ブロックリストが受信サーバーからの照会を拒否し、サーバーがそれを掲載ありと誤認しました。送信者は掲載されていません。
    .outlook = { outlook-after-fix }
    .recipient-admin = 公開 DNS ではなく自前の DNS リゾルバーを使うか、リストの契約キーを使って照会してください。
    .sender = 別の手段で受信者に知らせてください。おそらく、すべてのメールを受信できていません。

sender-blocked-by-recipient = 受信者がこの送信者をブロック
    .happened = 送信者のアドレスまたはドメインが、受信者またはその組織の受信拒否リストに登録されています。
    .outlook = { outlook-after-fix }
    .recipient = このメールを受け取りたい場合は、送信者を受信拒否リストから削除するか、ゲートウェイでの解除をメール管理者に依頼してください。
    .sender = 別の手段で受信者に連絡し、アドレスのブロック解除または受信許可を依頼してください。

ip-on-block-list = 送信サーバーがブロックリストに掲載
    .happened = 送信サーバーの IP アドレスが、受信サーバーの利用するブロックリストに掲載されています。宛先アドレスに問題はありません。
    .outlook = { outlook-after-fix }
    .sender-admin-5 = エラーは送信ソフトに直接返されたため、サーバーが判定したのはソフト自身のアドレスです。ポート 587 で認証するようにしてください。そこでは通常、この種の検査は行われません。
    .sender-admin-6 = SORBS は運営を終了したため、掲載解除はできません。受信者のメール管理者に、利用をやめるよう依頼してください。
    .sender-admin = まず掲載の原因を止めてください。アカウントの乗っ取り、感染したコンピューター、Web フォームの悪用がないか調べます。その後、リストに IP アドレスの掲載解除を依頼してください。
    .sender-admin-2 = サーバーがメールプロバイダーのものであれば、このレポートをプロバイダーに渡してください。
    .sender-admin-3 = 機器やソフトが自宅やオフィスの回線から直接送信している場合は、代わりにプロバイダーのサーバーにポート 587 で認証して送るようにしてください。
    .sender = 急ぎの場合は、別のアカウントから送るか、別の手段で連絡してください。

held-for-reputation = 送信量や苦情による受信制限
    .happened = 送信量が異常に多い、苦情があった、または実績がまだ少ないため、受信者のプロバイダーが送信サーバーやドメインからのメールを保留しています。
    .outlook = { outlook-later }
    .sender-admin = このプロバイダーへの送信速度を落とし、数日かけて量を増やしてください。アカウントの乗っ取りがないか、SPF、DKIM、DMARC が成功しているかも確認します。
    .sender-admin-2 = 希望した相手にのみ送信し、プロバイダーのポストマスターツールで苦情率を監視してください。何日も続く場合は、送信者サポートに問い合わせます。

too-many-bad-recipients = 存在しない宛先への送信過多でブロック
    .happened = 存在しないアドレスへの送信が多すぎたため、受信サーバーが送信サーバーをブロックしました。この宛先アドレスには問題がない可能性があります。
    .outlook = { outlook-later }
    .sender-admin = エラーになるアドレスをリストから削除し、アカウントの乗っ取りがないか確認してください。ブロックは通常、数時間で自動的に解除されます。

domain-reputation = 送信者のドメインの評価が低い
    .happened = 迷惑メールの苦情があったか、ドメインが新しいため、受信者のプロバイダーは送信者のドメインからのメールを信頼していません。
    .outlook = { outlook-after-fix }
    .sender-admin = SPF、DKIM、DMARC が成功することを確認し、望まれていないメールの送信をやめ、アカウントの乗っ取りがないか調べてください。プロバイダーのポストマスターツールで迷惑メール率を監視します。評価の回復には数週間かかります。

ip-reputation = 送信サーバーの評価が低い
    .happened = 送信サーバーの IP アドレスが迷惑メールや苦情の発信元とされたため、受信者のプロバイダーがメールを拒否しています。
    .outlook = { outlook-after-fix }
    .sender-admin = アカウントの乗っ取りや望まれていない一括メールがないか調べ、SPF、DKIM、逆引き DNS を確認してください。その後、プロバイダーのポストマスターに解除を依頼します。
    .sender-admin-2 = サーバーがメールプロバイダーのものであれば、このレポートをプロバイダーに渡してください。

country-blocked = この国からのメールは拒否
    .happened = 受信側のサーバーは、送信サーバーがある国からのメールを拒否しています。
    .outlook = { outlook-after-fix }
    .recipient-admin = 必要なメールであれば、国別フィルターにこの送信者の例外を追加してください。
    .sender = 別の手段で受信者に連絡し、受信の許可を依頼してください。

kind-of-domain-blocked = この種類の送信ドメインは拒否される
    .happened = 受信者の組織は、フリーメールや特定の末尾のドメインなど、ある種類の送信者を一律に拒否しています。この送信者の行為が原因ではありません。
    .outlook = { outlook-after-fix }
    .recipient-admin = 必要なメールであれば、この送信者をルールの対象外にしてください。
    .sender = 所属組織のアドレスなど別のアドレスから送信するか、別の手段で受信者に許可を依頼してください。

ipv6-not-accepted = IPv6 でのメールは受信不可
    .happened = 宛先のドメインは IPv6 でのメール受信を有効にしていませんが、送信サーバーは IPv6 を使用しました。
    .outlook = { outlook-after-fix }
    .sender-admin = このドメインには IPv4 で配信してください。Postfix では smtp_address_preference を ipv4 にします。
    .recipient-admin = Microsoft 365 のドメインでは、Microsoft サポートに IPv6 の有効化を依頼するか、IPv6 で到達する経路を削除してください。

ip-blocked = 送信サーバーがブロックされている
    .happened = 受信サーバーは、送信サーバーの IP アドレスからのメールを拒否しています。
    .outlook = { outlook-after-fix }
    .sender-admin-5 = エラーは送信ソフトに直接返されたため、サーバーが判定したのはソフト自身のアドレスです。ポート 587 で認証するようにしてください。そこでは通常、この種の検査は行われません。
    .sender-admin = 公開ブロックリストで IP アドレスを調べ、逆引き DNS を確認してください。その後、受信側のポストマスターに解除を依頼します。
    .recipient-admin = 必要なメールであれば、このサーバーを許可してください。

## Message

smtputf8-not-offered = 国際化アドレスの拒否
    .happened = 経路上のサーバーが、日本語などの非 ASCII 文字を含むアドレスやヘッダーを扱えません（SMTPUTF8 に非対応）。
    .outlook = それらの文字を使わずに再送した場合にのみ届きます。
    .sender = 自分とすべての宛先に、半角英字（a～z）のアドレスを使ってください。貼り付けたアドレスには見えない文字が含まれることがあるため、入力し直してください。
    .sender-admin = アドレスがすでに半角英字のみであれば、送信プログラムでヘッダーをエンコードしてください。Postfix では smtputf8_enable = no で SMTPUTF8 を要求しなくなります。
    .recipient-admin = メールサーバーで SMTPUTF8 を有効にしてください。

header-too-large = ヘッダーが長すぎる
    .happened = メッセージのヘッダーに、受信サーバーの上限より長い行があります。返信を重ねた場合や宛先が多い場合に起こります。
    .outlook = { outlook-changed }
    .sender = 古いスレッドに返信せず、新規メールを作成してください。Outlook では、リッチテキストではなく HTML 形式で送信します。
    .sender-admin = ヘッダーが長くなる原因を調べ、送信プログラムで短縮または削除してください。

message-id-invalid = Message-ID がないか不正
    .happened = メッセージに有効な Message-ID ヘッダーがありません。作成したプログラムの不具合です。
    .outlook = { outlook-after-fix }
    .sender-admin = <unique@your-domain> 形式の Message-ID を、ASCII のみで 1 つ付けるようにしてください。Postfix では always_add_missing_headers = yes で補えます。

from-header-invalid = From ヘッダーがないか不正
    .happened = メッセージの From ヘッダーが、有効なアドレスを 1 つだけ含む形になっていません。
    .outlook = { outlook-after-fix }
    .sender-admin = RFC 5322 に従い、アドレスが 1 つの From ヘッダーを 1 つだけ出力するようにしてください。カンマや @ を含む名前は引用符で囲む必要があります。
    .sender = メールソフトの表示名に、カンマなどの記号がないか確認してください。

header-repeated = ヘッダーが重複している
    .happened = 1 回しか使えないヘッダー（RFC 5322）が、メッセージに複数あります。作成したプログラムの不具合です。
    .outlook = { outlook-after-fix }
    .sender-admin = 返送されたメッセージで重複しているヘッダーを探してください。多くの場合、スクリプトが設定したヘッダーをメールライブラリやプラグインも追加しています。どちらかを削除します。

duplicate-message = 重複として拒否された
    .happened = サーバーは、同じメッセージをすでに受け取ったと応答しています。最初の 1 通は届いている可能性があります。
    .outlook = { outlook-changed }
    .sender = 届いているか受信者に確認してください。届いていなければ、新しいメッセージとして作成してください。［再送］では元の識別子が残ることがあります。
    .sender-admin = 別々のメッセージで起きる場合は、プログラムがそれぞれに固有の Message-ID を付けているか確認してください。

bare-line-ends = メッセージの改行が不正
    .happened = メッセージに LF だけの改行があります。メールでは各行の末尾に CR と LF（CRLF）が必要です。
    .outlook = { outlook-after-fix }
    .sender-admin = 送信プログラムや機器ですべての行を CRLF で終えるか、本文を base64 でエンコードしてください。スキャナーや FAX サーバーでは、ファームウェアの更新が必要な場合があります。

line-too-long = 行が長すぎる
    .happened = メッセージに 998 文字を超える行があります。メールでは認められていません。
    .outlook = { outlook-after-fix }
    .sender-admin = 送信プログラムで長い行を折り返すか、本文を quoted-printable または base64 でエンコードしてください。よくある原因は、1 行で書かれた HTML です。
    .recipient-admin = 送信者が対応せず、そのメールが必要な場合は、自社サーバーの行の長さの上限を引き上げるか、なくしてください。

date-implausible = メッセージの日付が不正
    .happened = メッセージの日付が未来または過去に大きくずれており、フィルターが迷惑メールの兆候と判断しました。
    .outlook = { outlook-after-fix }
    .sender = 送信したパソコン、スマートフォン、スキャナーの日付、時刻、タイムゾーンを修正してください。保存済みのコピーには古い日付が残ることがあるため、メッセージは作成し直してください。

subject-missing = メッセージに件名がない
    .happened = このサーバーは件名が空のメッセージを受け付けません。
    .outlook = { outlook-changed }
    .sender = 件名を付けて再送してください。スキャナーやプログラムから送信した場合は、そのメール設定で件名を指定してください。

blind-copies-refused = BCC での送信が拒否された
    .happened = このサーバーまたはメーリングリストは、BCC でのみ届くメッセージを受け付けません。
    .outlook = { outlook-changed }
    .sender = このアドレスを宛先または CC に入れてください。受信者同士に見られたくない場合は、1 人ずつ送信してください。

unsubscribe-missing = 配信停止の手段がない
    .happened = このサーバーは、受信者が簡単に配信停止できる一斉メールのみを受け付けますが、このメッセージには有効な手段がありません。
    .outlook = { outlook-after-fix }
    .sender-admin = 配信サービスでワンクリック配信停止を有効にし、List-Unsubscribe と List-Unsubscribe-Post ヘッダー（RFC 8058）を付けて DKIM で署名させてください。本文にも配信停止リンクを入れてください。

international-mailbox-converted = 国際化アドレスが変換された
    .happened = 受信者のサーバーが SMTPUTF8 に対応していないため、送信サーバーが @ より前の部分をエンコードした形（xn--…）にしましたが、その名前のメールボックスはありません。本来のアドレスには問題がない可能性があります。
    .outlook = { outlook-after-fix }
    .sender = 半角英字（a～z）のアドレスを受信者に尋ねてください。
    .sender-admin = サーバーが @ より前の部分を変換しないようにしてください。Exim では utf8_downconvert です。
    .recipient-admin = メールサーバーで SMTPUTF8 を有効にしてください。

smtputf8-not-requested = ソフトが国際化アドレスの使用を宣言していない
    .happened = アドレスの @ より前に、アクセント付き文字やラテン文字以外の文字があります。サーバーは、送信ソフトが先に SMTPUTF8 を要求した場合にのみこれを受け付けます。このサーバーは、コマンドを読み取れないと応答しました。
    .outlook = { outlook-after-fix }
    .sender-admin = ソフトが MAIL コマンドで SMTPUTF8 を要求するようにするか、メールライブラリを対応するものに更新してください。
    .sender = それまでは、半角英字（a～z）のアドレスを使ってください。

header-malformed = ヘッダーがないか不正
    .happened = メッセージのヘッダーがメールの規則（RFC 5322）に違反しているため、受信サーバーが拒否しました。作成したプログラムの不具合です。
    .outlook = { outlook-after-fix }
    .sender-admin = メッセージのヘッダーを確認してください。Date、From、Message-ID が重複なく 1 つずつあり、To と Cc のアドレスが有効で（空の To 行はエラーです）、名前や件名の非 ASCII 文字がエンコードされている必要があります。
    .sender = 別のメールソフトか Web メールから送信してください。

too-many-attachments = 添付ファイルが多すぎる
    .happened = 添付ファイルの数が、受信側の上限を超えています。
    .outlook = { outlook-changed }
    .sender = ファイルを 1 つの zip にまとめるか、リンクで共有してください。

virus-found = ウイルスを検出
    .happened = ウイルススキャナーがメッセージまたは添付ファイルからマルウェアを検出し、拒否しました。
    .outlook = { outlook-changed }
    .sender = そのファイルは再送しないでください。ファイルとコンピューターをウイルススキャンし、IT 担当者に連絡してください。
    .sender-admin = ファイルに問題がなければ、受信側の管理者に誤検知を報告し、別の方法で共有してください。

attachment-refused = 添付ファイルの種類による拒否
    .happened = 受信側はこの種類の添付ファイルを受け付けません。プログラム、スクリプト、マクロ付きファイル、パスワード付きアーカイブは、zip の中にあってもよくブロックされます。
    .outlook = { outlook-changed }
    .sender = 添付ファイルを外してリンクで共有するか、PDF など別の形式で送ってください。

phishing-suspected = フィッシングと判定された
    .happened = 受信側のフィルターが、メッセージをフィッシングまたは詐欺と判定しました。
    .outlook = { outlook-changed }
    .sender = 表示とリンク先が異なるリンク、短縮 URL、パスワードや支払いの要求を削除してから再送してください。
    .sender-admin = SPF、DKIM、DMARC が成功することと、アカウントが乗っ取られていないことを確認してください。

quarantined = 検疫されている
    .happened = 受信側の迷惑メールフィルターが、メッセージを検疫（隔離）しました。
    .outlook = { outlook-after-fix }
    .recipient-admin = メッセージを検疫から解放し、必要なメールであれば送信者を許可してください。
    .sender = 別の手段で受信者に連絡し、検疫を確認してもらってください。

too-large-to-send = 送信側のサイズ上限を超過
    .happened = メッセージが、送信者のメールシステムでこのアカウントが送れるサイズを超えています。
    .outlook = { outlook-smaller }
    .sender = { share-as-link }
    .sender-admin = このようなメッセージが必要であれば、サーバーの上限（Postfix では message_size_limit）またはメールボックスの最大送信サイズを引き上げてください。

message-too-large = メッセージのサイズ超過
    .happened = メッセージが、経路上のサーバーの受け付けるサイズを超えています。
    .outlook = { outlook-smaller }
    .sender = { share-as-link }
    .recipient-admin = このようなメッセージを受け取りたい場合は、拒否したサーバーのサイズ上限を引き上げてください。

encoding-not-supported = エンコードに未対応
    .happened = 受信サーバーはこのエンコードのメッセージを受け取れず、変換もできませんでした。
    .outlook = { outlook-after-fix }
    .sender-admin = 送信プログラムで UTF-8 を使い、quoted-printable または base64 でエンコードしてください。
    .sender = テキスト形式または HTML 形式の新規メールとして送り直してください。

message-malformed = メッセージの形式が不正
    .happened = 受信サーバーは、メッセージの構造を解釈できませんでした。
    .outlook = { outlook-after-fix }
    .sender-admin = 作成したプログラムの MIME 境界、エンコード、ヘッダー、改行を確認してください。
    .sender = 元のメールを転送せずに新規メールを作成するか、Web メールから送信してください。

taken-for-spam = 迷惑メールと判定された
    .happened = 受信側の迷惑メールフィルターがメッセージを拒否しました。フィルターは文面、リンク、送信者の評価を総合して判定します。
    .outlook = { outlook-changed }
    .sender = リンク、画像、添付ファイルのない短いメールを試してください。届いたら、差出人セーフリストへの追加を受信者に依頼します。
    .sender-admin = SPF、DKIM、DMARC が成功することと、サーバーやリンク先のドメインがブロックリストにないことを確認してください。
    .recipient-admin = どのルールに該当したか調べ、必要なメールであれば送信者を許可してください。

## Rate

greylisted = グレーリストによる保留
    .happened = 受信サーバーは初めての送信者をいったん断り、後の再試行で受け付けます（グレーリスティング）。通常は数分で届きます。
    .outlook = { outlook-later }
    .sender = メッセージが戻ってきた場合は、15 分ほど後に再送してください。アドレスに問題はありません。
    .sender-admin = いつまでも届かない場合は、サーバーが毎回同じ IP アドレスと送信者アドレスで再試行しているか確認してください。

recipient-receiving-too-fast = 受信者に届くメールが多すぎる
    .happened = 受信者のメールボックスにプロバイダーの上限を超える頻度でメールが届いているため、しばらく受信が拒否されます。アドレスに問題はありません。
    .outlook = { outlook-later }
    .sender = 1 時間以上待ってから再送してください。プログラムからこのアドレスに送っている場合は、頻度を下げてください。
    .recipient-admin = 繰り返す場合は、何がメールボックスに大量に届いているか調べてください。

too-many-recipients = 宛先が多すぎる
    .happened = 宛先の数が、サーバーが一度に受け付ける上限を超えています。
    .outlook = 一度に送る宛先を減らせば届きます。
    .sender = 宛先を複数のメールに分けるか、メーリングリストを使ってください。
    .sender-admin = 1 回の配信あたりの宛先数を減らし、ドメインごとに送信してください。

too-many-connections = 接続が多すぎる
    .happened = 送信サーバーの接続数、または 1 接続あたりの送信数が、受信サーバーの上限を超えました。
    .outlook = { outlook-later }
    .sender-admin = このプロバイダーへの同時接続数と、1 接続あたりのメッセージ数を減らしてください。Postfix では smtp_destination_concurrency_limit です。キュー内のメールは自動で再試行されます。
    .sender-admin-2 = ソフトが 1 つの接続で 1 通ずつ順に送信し（プーリング）、終わったら接続を閉じるようにしてください。その後、再送します。

put-off-by-policy = 意図的な保留
    .happened = 受信サーバーがメッセージをあえて保留しました。初めての送信者や大量の送信者に対してよく行われます。理由は示されていません。
    .outlook = { outlook-later }
    .sender = { try-later }
    .sender-admin = 続く場合は、このプロバイダーへの送信速度を落とし、逆引き DNS、SPF、DKIM、ブロックリストを確認してください。

sending-too-fast = 短時間の大量送信
    .happened = この送信者から短時間に大量のメールが届いたため、サーバーがメールを保留しています。
    .outlook = { outlook-later }
    .sender-admin = このプロバイダーへの送信速度を落とし、キューの再試行に任せてください。この量に心当たりがなければ、アカウントの乗っ取りがないか確認します。
    .sender-admin-2 = この上限は、自社のサーバーまたは利用中のサービスのものです。この量が通常どおりであれば、そこで上限を引き上げるか、ルールを修正してください。
    .sender = 数時間待ち、一度に送る宛先を減らしてください。

## Permission

mta-sts-failed = 受信側の MTA-STS ポリシーが不整合
    .happened = 受信者のドメインが公開する MTA-STS ポリシーを、そのメールサーバーまたは証明書が満たしていないため、送信サーバーは配信しませんでした。
    .outlook = { outlook-after-fix }
    .recipient-admin = ポリシーファイルに現在の MX 名を記載し、各サーバーにその名前の有効な証明書を設定して、DNS の _mta-sts レコードの id を変更してください。
    .sender = { tell-recipient }

dane-failed = 受信側の DANE または DNSSEC レコードが不正
    .happened = 受信側サーバーの証明書が DNS の TLSA レコード（DANE）と一致しないか、ドメインの DNSSEC 署名が無効です。
    .outlook = { outlook-after-fix }
    .recipient-admin = TLSA レコードを現在の証明書とホスト名に合わせて更新し、ドメインの DNSSEC チェーンを確認してください。
    .sender-admin = 他のドメイン宛ても失敗する場合は、自社サーバーの DNS リゾルバーに原因があります。リゾルバーは DNSSEC を検証する必要があります。
    .sender = { tell-recipient }

client-certificate-refused = 送信サーバーの証明書が受け入れられない
    .happened = 受信サーバーは送信サーバーに有効な TLS 証明書を求めていますが、受け入れられる証明書が提示されませんでした。
    .outlook = { outlook-after-fix }
    .sender-admin = 公的な認証局の有効な証明書を完全なチェーンとともに送信サーバーに設定し、送信時の接続で提示されるようにしてください（Postfix: smtp_tls_chain_files）。
    .recipient-admin = 証明書に必要な名前と認証局を、送信側のメール管理者に伝えてください。

outgoing-certificate-invalid = プログラムが送信サーバーを信頼していない
    .happened = 送信プログラムが自身の送信（SMTP）サーバーの TLS 証明書を受け入れなかったため、メッセージは送信されていません。受信者は関係ありません。
    .outlook = { outlook-after-fix }
    .sender-admin = 設定のサーバー名が、証明書に記載された名前のどれとも一致しません。利用中のプロバイダーの証明書であれば、別名、localhost、IP アドレスではなく、証明書にある名前を入力してください。
    .sender-admin-5 = ホスティング会社や無関係な相手の証明書であれば、送信メールが別のサーバーに振り向けられています。ホスティング会社に解除を依頼してください（cPanel では［SMTP restrictions］）。そのサーバーにはパスワードを送らないでください。
    .sender-admin-2 = サーバーの証明書を更新し、新しい証明書が使われるようサーバーを再起動してください。送信元マシンの時計と、信頼する認証局の一覧も確認します。
    .sender-admin-3 = 証明書に記載されたサーバー名を使い、証明書が期限切れでないことを確認してください。
    .sender-admin-4 = 自己署名または自社の認証局の証明書であれば、プログラムが信頼する証明書に追加してください。それ以外の場合は、サーバーがチェーン全体を送っていることと、プログラムのルート証明書が最新であることを確認します。メールを検査するウイルス対策ソフトが証明書を差し替えることもあります。検証は無効にしないでください。

tls-mode-mismatch = ポートと暗号化方式が合わない
    .happened = 一方は暗号化（TLS）あり、もう一方はなしで通信を始めたため、やり取りが成立しませんでした。設定の暗号化方式がポートに合っていません。受信者は関係ありません。
    .outlook = { outlook-after-fix }
    .sender-admin = ポート 587 または 25 では STARTTLS、ポート 465 では最初から TLS を使ってください。多くのソフトで「SSL」「TLS」「secure: true」は最初からの暗号化を意味するため、ポート 587 ではオフ、ポート 465 ではオンにします。
    .sender-admin-2 = ポート 465 のリレーを使うには、Postfix では smtp_tls_wrappermode = yes、Exim では protocol = smtps が必要です。

outgoing-tls-failed = プログラムが送信サーバーと暗号化できない
    .happened = 送信プログラムと自身の送信（SMTP）サーバーが暗号化接続を確立できなかったため、メッセージは送信されていません。受信者は関係ありません。
    .outlook = { outlook-after-fix }
    .sender-admin = プログラムのポートと暗号化方式を合わせてください。587 なら STARTTLS、465 なら最初から TLS です。
    .sender-admin-2 = プログラムが TLS 1.2 以降に対応し、サーバーの証明書を信頼していること、ウイルス対策ソフトやファイアウォールが間に入っていないことを確認してください。
    .sender-admin-3 = 暗号化に対応していないローカルのサーバーであれば、プログラムの暗号化をオフにするか、サーバーに証明書を設定してください。

certificate-invalid = サーバーの証明書が無効
    .happened = メッセージを受け取るサーバーの TLS 証明書が、期限切れか、信頼されていないか、別の名前のものであるため、接続を中止しました。
    .outlook = { outlook-after-fix }
    .recipient-admin = MX レコードが示す名前で証明書を更新し、チェーン全体とともにインストールしてください。

recipient-lacks-tls = 受信側サーバーが暗号化に非対応
    .happened = 送信側はこのドメインに TLS でのみ配信しますが、受信側のサーバーは TLS に対応していません。
    .outlook = { outlook-after-fix }
    .recipient-admin = メールサーバーに有効な証明書を設定し、STARTTLS を有効にしてください。
    .sender-admin = このドメインに暗号化が不要であれば、TLS を強制しているルールまたはコネクタを緩和してください。

tls-handshake-failed = 暗号化接続に失敗
    .happened = 2 台のサーバー間で、暗号化（TLS）接続を確立できませんでした。
    .outlook = { outlook-after-fix }
    .recipient-admin = サーバーが有効な証明書で TLS 1.2 以降を提供していることと、ファイアウォールが STARTTLS を妨げていないことを確認してください。
    .sender-admin = 他のドメイン宛ても失敗する場合は、自社サーバーの TLS ライブラリと設定を更新してください。
    .sender-admin-2 = 自社のサーバーがこの送信者やドメインに TLS を必須としている場合、相手のサーバーが古くて対応できない可能性があります。暗号化せずに送ってよいメールであれば、このドメインでは必須の設定を外してください。

tls-required = 暗号化が必要
    .happened = サーバーは暗号化（TLS）接続でのみメールを受け付けますが、送信側が暗号化していないか、バージョンが古すぎます。
    .outlook = { outlook-after-fix }
    .sender-admin = 送信メールで TLS 1.2 以降を有効にしてください。ポート 587 または 25 では STARTTLS、ポート 465 では最初から TLS を使います。
    .sender-admin-2 = Postfix では smtp_tls_security_level = may（リレー向けには encrypt）にしてください。TLS がすでに有効であれば、信頼されなかった証明書がないかログを確認します。
    .sender = メールソフトでは、送信サーバーの接続の保護を STARTTLS にしてください。

outside-senders-refused = 外部からのメールは受信不可
    .happened = このグループまたはメールボックスは、組織内の人か、登録された送信者からのメールのみ受け付けます。
    .outlook = { outlook-after-fix }
    .recipient-admin = 外部からのメールが必要であれば、このアドレスで外部の送信者を許可してください。
    .recipient-admin-2 = Exchange では、グループの［配信の管理］またはメールボックスの［メッセージの配信制限］で設定します。
    .sender = グループの所有者に許可を依頼するか、メンバーに直接送ってください。

sender-must-confirm = 送信者による確認が必要
    .happened = 受信者のフィルターは、人が書いたものだと送信者が確認するまで、未知の送信者からのメールを保留します。
    .outlook = { outlook-after-fix }
    .sender = このメッセージを送信したのであれば、通知の指示に従って確認してください。正規の確認でパスワードを求められることはありません。送信していなければ、通知は無視してください。
    .recipient = 送信者をフィルターの許可リストに追加してください。

sender-not-on-allowed-list = 登録された送信者のみ送信可能
    .happened = このアドレスは特定の送信者からのメールのみ受け付けており、この送信者は含まれていません。
    .outlook = { outlook-after-fix }
    .recipient-admin = この送信者を、そのアドレスの許可された送信者に追加してください。
    .recipient-admin-2 = Exchange では［配信の管理］または［メッセージの配信制限］で設定します。
    .sender = アドレスの所有者に、送信の許可を依頼してください。

moderator-refused = モデレーターによる却下
    .happened = このアドレス宛てのメールには担当者の承認が必要ですが、このメッセージは承認されませんでした。
    .outlook = { outlook-changed }
    .recipient = モデレーターは理由を説明でき、新しいメッセージを承認することもできます。
    .sender = 何を直せばよいか、モデレーターまたはリストの所有者に確認してください。

group-unavailable = グループに投稿できないか、存在しない
    .happened = この送信者にグループへの投稿が許可されていないか、この名前のグループがありません。どちらなのかは示されていません。
    .outlook = { outlook-after-fix }
    .recipient-admin = グループの設定で、［投稿できるユーザー］にこの送信者が含まれるようにしてください。外部の送信者の場合は［ウェブ上のすべてのユーザー］です。
    .sender = グループのアドレスのつづりを確認し、オーナーに投稿の許可を依頼してください。

not-a-list-member = メンバーのみ投稿可能
    .happened = このメーリングリストはメンバーからのメッセージのみ受け付けており、送信者のアドレスは登録されていません。
    .outlook = { outlook-after-fix }
    .sender = 登録したアドレスから送るか、先にリストに参加してください。それ以外の場合は、リストの所有者に許可を依頼します。

mail-flow-rule = 組織のルールによる拒否
    .happened = 管理者が設定したメールのルールが、このメッセージを拒否しました。ルールがあるのは拒否したサーバーの組織で、通常は受信側です。
    .outlook = { outlook-after-fix }
    .recipient-admin = メッセージ追跡でルールを特定し、必要なメールであれば例外を追加してください。
    .recipient-admin-2 = Exchange では、ルールは［メールフロー］>［ルール］にあります。
    .recipient-admin-3 = Google Workspace では、ルールは［Gmail］>［コンプライアンス］にあります。
    .sender-admin = 自社のサーバーが拒否した場合は、自社のルールです。
    .sender = 別の手段で受信者に連絡し、ポリシーで何が許可されているか確認してください。

refused-by-mailbox-filter = 受信者自身のフィルターによる拒否
    .happened = 受信者がメールボックスに設定したフィルターが、メッセージを拒否しました。受信者は見ていません。
    .outlook = { outlook-changed }
    .recipient = このメールを受け取りたい場合は、メールボックスのフィルター設定でルールを変更してください。
    .sender = フィルターが示す理由を読んでその指示に従うか、別の手段で連絡してください。

refused-by-provider-filter = プロバイダーのフィルターによる拒否
    .happened = 受信者のプロバイダーが、内容と送信者の評価を総合する独自の基準でメッセージを拒否しました。受信者の設定では変更できません。
    .outlook = { outlook-changed }
    .sender-admin = SPF、DKIM、DMARC が成功することと、サーバーやリンク先のドメインがブロックリストにないことを確認してください。問題がなければ、このレポートをプロバイダーのポストマスターに送ります。
    .sender = リンク、署名の画像、添付ファイルのない簡単なメールを試してください。

discarded-by-rule = サーバーが破棄した
    .happened = このログを書いたサーバーが、誰にも通知せず意図的にメッセージを破棄しました。
    .outlook = { outlook-after-fix }
    .sender-admin = このメールを破棄しているルールをサーバーの設定から探してください。Postfix の DISCARD アクション、Exim の :blackhole:、/dev/null へのエイリアスなどです。

deleted-from-queue = キューから削除された
    .happened = メッセージは待機中に、管理者またはスクリプトによってキューから削除されました。サーバーはバウンスを送っていません。
    .outlook = { outlook-after-fix }
    .sender-admin = 誰がなぜキューを空にしたかを確認し、再送が必要なことを差出人に伝えてください。

held-in-queue = キューで保留中
    .happened = サーバーがメッセージを保留しており、管理者が解除するまで配信を試みません。
    .outlook = { outlook-after-fix }
    .sender-admin = 保留の理由を確認してください。Postfix では postsuper -H、Exim では exim -Mt で解除するか、不要なら削除してください。

waiting-for-queue-run = 設定によりキューで待機中
    .happened = 送信サーバーはまだ配信を試みていません。このようなメールはキューの処理が行われるまで待機させる設定になっています。
    .outlook = サーバーが次にキューを処理するときに送信されます。
    .sender-admin = 待機させたくない場合は exim -q または postqueue -f でキューを処理し、Exim の queue_smtp_domains と queue_domains、または Postfix の defer_transports を確認してください。

template-failed = テンプレートを展開できなかった
    .happened = 送信サービスがテンプレートからメッセージを作成できず、何も送信されませんでした。アドレスの問題ではありません。
    .outlook = { outlook-after-fix }
    .sender-admin = テンプレートを修正するか、エラーに示された値を渡して、再送してください。

refused-by-service = 送信サービスが停止した
    .happened = 送信サービスが独自のルールでメッセージを止めました。宛先のサーバーには届いていません。
    .outlook = { outlook-after-fix }
    .sender-admin = サービスのアクティビティログでメッセージを開き、原因のルール、上限、設定を確認して修正し、再送してください。

domain-not-served = サーバーがこのドメインを扱っていない
    .happened = 受信者のドメインについて DNS が示すサーバーは、そのドメインのメールを扱っていないとして中継を拒否しました。
    .outlook = { outlook-after-fix }
    .recipient-admin = MX レコードが現在のプロバイダーを指していることと、そこでドメインが承認済みドメインになっていることを確認してください。
    .sender = @ より後のつづりを確認してください。{ tell-recipient }

relay-denied = 中継の拒否
    .happened = サーバーが別ドメインへの中継を拒否しましたが、どちら側のサーバーかはレポートからは分かりません。送信側であれば認証が行われておらず、受信側であればそのドメイン用に設定されていません。
    .outlook = { outlook-after-fix }
    .sender-admin = 自社の送信サーバーであれば、ソフトで認証する（ポート 587 の SMTP 認証）か、その IP アドレスに中継を許可してください。
    .recipient-admin = MX レコードにあるサーバーであれば、自社ドメイン用に設定されていません。MX レコードを修正するか、そのサーバーにドメインを追加してください。
    .sender = メールソフトで［送信サーバー (SMTP) は認証が必要］をオンにしてください。

server-trust-missing = Exchange サーバー間の信頼がない
    .happened = 2 台の Exchange サーバーが、互いを認証できませんでした。
    .outlook = { outlook-after-fix }
    .sender-admin = 応答している受信コネクタで Exchange Server 認証を有効にしてください。相手のサーバーの IP アドレスを含むカスタムコネクタがないか、ファイアウォールが SMTP コマンドをフィルターしていないかも確認します。

## Address

mail-loop-to-self = ドメインの MX が同じサーバーに戻る
    .happened = DNS は受信者のドメインについてこのサーバーを示していますが、サーバーは自分のドメインと認識していないため、自分自身に転送してループしてしまいます。
    .outlook = { outlook-after-fix }
    .recipient-admin = ドメインをサーバー自身のドメインに追加する（Postfix では mydestination または virtual_mailbox_domains）か、MX レコードを修正してください。
    .recipient-admin-2 = ログに「greeted me with my own hostname」とある場合は、2 台の異なるサーバーが同じ名前を使っています。その場合は、代わりにどちらかの名前を変更してください。
    .sender = @ より後のつづりを確認してください。

mail-loop = メールのループ
    .happened = メッセージがサーバーやメールボックスの間をループし、途中で停止されました。
    .outlook = { outlook-after-fix }
    .recipient-admin = 互いを指している転送ルール、リレー設定、コネクタがないか確認してください。最後のサーバーがそのドメインを自身のものとして扱っていることも確認します。
    .recipient-admin-2 = Exchange のハイブリッド構成では、メールボックスがどちらかに存在することと、ドメインの種類が正しいことを確認してください。
    .sender = { tell-recipient }

stale-exchange-address = Outlook が古い内部アドレスを使用
    .happened = メッセージは、Outlook が記憶していた古い Exchange 内部アドレスに送られました。その後、相手のメールボックスは移動、再作成、または削除されています。
    .outlook = 記憶された候補を削除すれば、再送で届きます。
    .sender = Outlook で名前を入力し始め、オートコンプリートの候補を横の［×］で削除してください。その後、アドレス帳から相手を選びます。古いメッセージにも古いアドレスが残っているため、返信はしないでください。
    .sender-admin = 全員に対して解消するには、古いアドレスを X500 プロキシアドレスとして相手のメールボックスに追加してください。

domain-takes-no-mail = メールを受け取らないドメイン
    .happened = @ より後のドメインは存在しますが、メールを受け取らないと宣言しています（Null MX レコード）。
    .outlook = { outlook-never }
    .sender = @ より後のつづりを確認し、メールに使っているアドレスを受信者に尋ねてください。
    .recipient-admin = ドメインでメールを受信する場合は、Null MX レコードを通常のものに置き換えてください。

dns-lookup-failed = ドメインの DNS が応答しない
    .happened = DNS が応答しなかったため、送信サーバーは受信者のドメインのメールサーバーを調べられませんでした。
    .outlook = { outlook-later }
    .recipient-admin = ドメインの登録が有効であることと、ネームサーバーが MX レコードに応答することを確認してください。
    .sender-admin = 他のドメイン宛ても失敗する場合は、自社サーバーの DNS リゾルバーに問題があります。
    .sender = @ より後のつづりを確認してください。

domain-has-no-mail-server = ドメインにメールサーバーがない
    .happened = @ より後のドメインについて、使用できるメールサーバー（MX レコード）が DNS にありません。
    .outlook = { outlook-after-fix }
    .recipient-admin = A レコードのあるホスト名を指す MX レコードを、ドメインに追加してください。
    .sender = @ より後のつづりを確認してください。わずかな入力ミスで、他人の未使用ドメインになっていることがよくあります。

domain-expired = 宛先のドメインが失効している
    .happened = @ より後のドメインの登録期限が切れているため、そのドメインでは誰もメールを受信できません。
    .outlook = { outlook-after-fix }
    .recipient-admin = レジストラでドメインを更新し、MX レコードが元に戻ったことを確認してください。
    .sender = 別の方法で受信者に知らせてください。ドメインを手放している場合は、新しいアドレスを尋ねてください。

no-recipient-given = メッセージに宛先がない
    .happened = メッセージが宛先なしで送信されたため、誰にも届いていません。
    .outlook = { outlook-after-fix }
    .sender = 宛先、CC、BCC のいずれかにアドレスを入力して再送してください。プログラムやフォームから送信した場合は、宛先が空になった原因を調べてください。

recipient-not-resolved = 宛先がメールアドレスになっていない
    .happened = 送信者のメールソフトまたはサーバーが宛先をメールアドレスに変換できなかったため、メッセージは送信されていません。名前だけの入力、破損した連絡先、複数のアドレスが 1 つとして扱われた場合などが考えられます。
    .outlook = { outlook-after-fix }
    .sender = 宛先とそのオートコンプリートの候補を削除し、アドレス全体を入力してください。Outlook ではアドレスをセミコロンで区切ります。
    .sender-2 = どのメッセージも同じように失敗する場合は、メールソフトに送信できるアカウントがあるか確認してください。

return-address-not-valid = 返送先アドレスが無効
    .happened = このサーバーは、最近発行したタグ付きの返送先アドレス（SRS または BATV）でのみエラーメールや自動返信を受け付けます。今回はタグがないか、変更されているか、古すぎます。相手のメールボックス自体は正常な可能性があります。
    .outlook = { outlook-never }
    .sender = SRS0= や prvs= などが付いていない、相手の通常のアドレスに新しいメッセージを送ってください。拒否されたのが自動返信だけであれば、対応は不要です。
    .sender-admin = アドレスの大文字と小文字を変更するサーバーがないこと、通常のメールが空のリターンパスで送信されていないことを確認してください。

address-malformed = アドレスの形式が不正
    .happened = 宛先に入力された内容は、メールアドレスとして使えません。
    .outlook = { outlook-never }
    .sender = アドレスを入力し直してください。スペース、全角文字、引用符、カンマ、連続するドット、末尾のドット、@ より後の欠落がないか確認します。

address-unrouteable = アドレスへの経路が見つからない
    .happened = 送信者自身のサーバー（Exim）は、このアドレスへの経路を見つけられませんでした。多くの場合、ドメインが存在しません。サーバーがそのドメインをローカルのものと見なしているか、DNS が使えないか、外部宛てのルーターがない可能性もあります。
    .outlook = { outlook-after-fix }
    .sender = @ より後に入力ミスがないか確認し、正しいアドレスに再送してください。
    .sender-admin = アドレスが正しい場合は、そのアドレスで exim -bt を実行し、各ルーターの動作を調べてください。サーバーの DNS、ローカルドメイン、スマートホストを確認します。

no-such-domain = ドメインが存在しない
    .happened = ドメイン（アドレスの @ より後の部分）が DNS に存在しません。
    .outlook = { outlook-never }
    .sender = @ より後に入力ミスがないか確認し、正しいアドレスに再送してください。
    .recipient-admin = つづりが正しい場合は、ドメインが失効していないことと、MX レコードがあることを確認してください。
    .sender-admin = つづりが正しく、他のドメイン宛ても失敗する場合は、自社サーバーの DNS リゾルバーを確認してください。

mailbox-abandoned-full = メールボックスが容量超過のまま未使用
    .happened = 受信者のメールボックスはいっぱいで、長期間使われていません。
    .outlook = 受信者がこのメールボックスを再び使わない限り、再送しても届きません。
    .recipient = ログインしてメールを削除するか、容量を追加購入してください。
    .sender = 別の手段で受信者に連絡し、現在のアドレスを尋ねてください。

mailbox-full = メールボックスの容量超過
    .happened = 受信者のメールボックスがいっぱいです。保存容量を使い切っています。
    .outlook = 受信者が空き容量を作れば、再送で届きます。
    .recipient = 古いメールを削除してごみ箱を空にするか、容量の追加を依頼してください。
    .recipient-2 = このプロバイダーでは、アカウントのファイルや写真も容量に含まれます。
    .sender = 受信者は気づいていない可能性があるため、電話やチャットで知らせてください。

recipient-moved = 受信者のアドレスが変更された
    .happened = 受信者はこのアドレスをもう使っていません。
    .outlook = { outlook-never }
    .sender = サーバーの応答または受信者から新しいアドレスを入手し、連絡先を更新してください。

address-ambiguous = アドレスが複数のメールボックスに該当
    .happened = 受信側のディレクトリにこの名前またはアドレスの登録が複数あるため、サーバーは宛先を選べませんでした。
    .outlook = { outlook-after-fix }
    .recipient-admin = 重複する登録を探し、アドレスを 1 つにだけ残してください。
    .sender = 完全なアドレスを受信者に尋ねてください。

address-takes-no-mail = 送信専用のアドレス
    .happened = このアドレスは送信専用で、メールを受け付けません。
    .outlook = { outlook-never }
    .sender = そのアドレスから届いたメールに、別の連絡方法がないか確認してください。

mailbox-inactive = メールボックスが使われていない
    .happened = メールボックスは存在しますが休止状態で、プロバイダーが受信を停止しています。
    .outlook = メールボックスが再び使われるまでは、再送しても届きません。
    .recipient = メールボックスにログインして再開するか、管理者に依頼してください。
    .sender = 別の手段で受信者に連絡し、現在のアドレスを尋ねてください。

not-in-microsoft-directory = Microsoft 365 に存在しないアドレス
    .happened = このアドレスは、受信者の Microsoft 365 ディレクトリに存在しません。Microsoft はこれを「Access denied」と表現しますが、送信者がブロックされているわけではありません。
    .outlook = { outlook-never }
    .sender = { check-spelling }
    .recipient-admin = 存在するはずのアドレスであれば、Microsoft 365 に同期されているか確認してください。メールボックスやパブリックフォルダーが別の場所にある場合は、承認済みドメインを［内部の中継］にします。

no-such-mailbox = アドレスが存在しない
    .happened = このアドレスは存在しません。
    .outlook = { outlook-never }
    .sender = { check-spelling }
    .sender-2 = 正しいように見える場合は、電話やチャットで現在のアドレスを受信者に尋ねてください。
    .recipient-admin = 存在するはずのメールボックスであれば、このサーバーが認識しているか、ユーザーとエイリアスの一覧、およびドメインの種類の設定を確認してください。Postfix では、仮想メールボックスのドメインを mydestination にも入れてはいけません。
    .sender-admin = 他の場所からは届く場合、自社のサーバーがそのドメインをローカルのものと見なし、受信者のサーバーに問い合わせていません。自社のサーバーからそのドメインを削除するか、メールのルーティングをリモートにしてください。
    .recipient-admin-2 = どのドメインも postmaster 宛てのメールを受け取る必要があります。このアドレスをメールボックスまたはエイリアスとして追加してください。
    .recipient-admin-3 = 公開しているなど、存在するはずのアドレスであれば、メールボックスまたはエイリアスを作成してください。

mailbox-locked = メールボックスが使用中
    .happened = 受信者のメールボックスを一時的に開けませんでした。別のプログラムがロックしているか、移動中の可能性があります。
    .outlook = { outlook-later }
    .sender = { try-later }
    .recipient-admin = 続く場合は、残ったロックファイルや、止まっているメールボックスの移動がないか確認してください。

mailbox-disabled = メールボックスが無効
    .happened = メールボックスは存在しますが、無効または停止中です。退職したか、料金が未払いの可能性があります。
    .outlook = メールボックスが再開されるまでは、再送しても届きません。
    .recipient-admin = 引き続き使うメールボックスであれば再開し、ライセンスを確認してください。
    .sender = 別の手段で受信者に連絡し、どのアドレスに送ればよいか尋ねてください。

mailbox-unavailable = アドレスが不明または廃止済み
    .happened = 受信サーバーに、このアドレスの有効なメールボックスがありません。もともと存在しないか、廃止されています。
    .outlook = { outlook-never }
    .sender = { check-spelling }
    .sender-2 = 正しいように見える場合は、電話やチャットで現在のアドレスを受信者に尋ねてください。

## Server

outgoing-server-name-unknown = 送信サーバーの名前が見つからない
    .happened = 送信（SMTP）サーバーとして設定された名前を DNS で解決できなかったため、メッセージは送信されていません。受信者は関係ありません。
    .outlook = { outlook-after-fix }
    .sender-admin = 設定のサーバー名を確認してください。入力ミス、引用符、スペース、ポート、smtp:// などの接頭辞がない、名前だけの形にします。
    .sender-admin-2 = 名前が正しい場合は、送信元のマシンやそのコンテナー内で DNS が使えることを確認してください。

outgoing-connection-closed = 自身の送信サーバーが接続を切断
    .happened = ソフトは自身の送信サーバーに接続できましたが、メッセージを送り終える前にサーバーが接続を切断しました。
    .outlook = { outlook-later }
    .sender-admin = サーバーは、使われないままの接続を切断します。メールをまとめて送るたびに新しく接続するか、既存の接続を使う前にテストするようソフトを設定してから、再送してください。
    .sender-admin-2 = 新しい接続でも失敗する場合は、プロバイダーの障害情報ページかサーバーのログを確認してください。

outgoing-server-unreachable = ソフトがメールサーバーに接続できない
    .happened = 送信ソフトが自身の送信（SMTP）サーバーに接続できなかったため、メッセージは送信されていません。
    .outlook = { outlook-after-fix }
    .sender-admin-6 = PHPMailer は、パスワードや証明書が拒否された場合にもこのエラーを出します。SMTPDebug を 2 にして、実際のエラーを確認してください。
    .sender-admin = ソフトは自身のマシン（localhost）に接続しようとしましたが、そこで応答するメールサーバーはありません。実際のサーバー名を設定し、その設定が読み込まれることを確認してください。コンテナーでは、localhost はコンテナー自身を指します。
    .sender-admin-7 = ほとんどのホスティング会社、クラウド事業者、ISP は、外向きのポート 25 を遮断しています。利用中の事業者に開放を依頼するか、ポート 587 で認証して中継サーバー経由で送信してください。
    .sender-admin-2 = ソフトのサーバー名とポートを確認してください。587 なら STARTTLS、465 なら最初から TLS です。
    .sender-admin-3 = メールサーバーが動作し、そのポートで待ち受けていることを確認してください。設定が渡されていないソフトは localhost に接続しますが、そこにはメールサーバーがないことがよくあります。
    .sender-admin-4 = ファイアウォールがポートを遮断していないか確認してください。多くのホスティング会社、クラウド事業者、ISP は、申請があるまでメール送信用のポート（特に 25）を遮断しています。2525 でも待ち受けているサービスもあります。
    .sender-admin-5 = システム自体が接続を禁止しました。SELinux では、Web サーバーからの接続を許可してください（httpd_can_sendmail と httpd_can_network_connect）。

no-way-to-send = 送信元のマシンにメールの設定がない
    .happened = プログラムは同じマシンのメールシステムにメッセージを渡しましたが、それが存在しないか、インターネットへ送信できない設定です。メッセージは送信されていません。
    .outlook = { outlook-after-fix }
    .sender-admin = ユーザー名とパスワードを設定し、プロバイダーの SMTP サーバーまたは配信サービス経由で送信させてください。
    .sender-admin-2 = または、そのマシンのメールサーバーにスマートホストを設定してください。Debian の Exim では dpkg-reconfigure exim4-config を実行します。PHP では sendmail_path を確認します。

local-filter-down = メールフィルターが動作していない
    .happened = メールサーバーの迷惑メールフィルターまたはウイルスフィルターが応答しなかったため、サーバーはメッセージを受け取れませんでした。
    .outlook = { outlook-later }
    .recipient-admin = フィルターのサービス（milter、Amavis、Rspamd、ClamAV）が動作しているか確認し、ログを調べてください。

address-being-verified = アドレスを確認中
    .happened = 受信側のゲートウェイが、アドレスが存在するか後段のサーバーに問い合わせていますが、まだ回答がありません。
    .outlook = { outlook-later }
    .sender = { try-later }
    .recipient-admin = 続く場合は、ゲートウェイがアドレス確認のためにメールボックスサーバーに接続できるか確認してください。

server-disk-full = サーバーの空き容量が不足
    .happened = 受信側のメールサーバーで、ディスクまたはメモリが不足しています。このメールボックスだけでなく、サーバー全体の問題です。
    .outlook = { outlook-later }
    .recipient-admin = メールキューとログがあるボリュームの空き容量を増やしてください。サーバーは、ディスクがいっぱいになるかなり前に受信を停止します。
    .recipient-admin-2 = 空きが十分にある場合は、メッセージのサイズ上限を確認してください。Postfix は、message_size_limit の 1.5 倍の空きがないとすべてのメールを拒否します。

connection-refused = サーバーが接続を拒否
    .happened = 受信者のメールを受け取るはずのマシンが接続を拒否しました。メールサーバーが待ち受けていないか、ファイアウォールが送信者を遮断しています。
    .outlook = { outlook-later }
    .recipient-admin = メールサーバーが動作してポート 25 で待ち受けていること、ファイアウォールが送信者を通すこと、MX レコードがそのサーバーを指していることを確認してください。
    .sender = @ より後のつづりを確認してください。急ぎの場合は、別の手段で連絡してください。
    .sender-admin = 他のドメイン宛ても失敗する場合は、自社のファイアウォールかプロバイダーが外向きのポート 25 を遮断しています。

connection-dropped = 接続が途中で切れた
    .happened = メッセージを送り終える前に、サーバー間の接続が切断されたか、タイムアウトしました。
    .outlook = { outlook-later }
    .recipient-admin = 繰り返す場合は、その時刻のサーバーのログを調べ、SMTP を検査するファイアウォールがないか確認してください。
    .sender-admin = 大きなメッセージだけ失敗する場合は、経路の MTU を確認してください。接続直後に切れる場合は、送信元の IP アドレスがブロックされている可能性があります。

connection-timed-out = サーバーが応答しない
    .happened = 受信者のメールサーバーが応答しませんでした。停止しているか、途中で接続が遮断されています。
    .outlook = { outlook-later }
    .recipient-admin = メールサーバーが動作していること、外部からポート 25 に接続できること、MX レコードがそのサーバーを指していることを確認してください。
    .sender-admin = すべてのドメイン宛てでタイムアウトする場合は、自社のファイアウォール、ISP、クラウド事業者が外向きのポート 25 を遮断しています（OP25B）。開放してもらうか、ポート 587 のリレー経由で送信してください。
    .sender = @ より後のつづりを確認してください。急ぎの場合は、別の手段で連絡してください。

commands-out-of-order = サーバー間の通信の食い違い
    .happened = サーバーが送信側のコマンドを解釈できなかったか、順序が正しくありませんでした。
    .outlook = { outlook-after-fix }
    .sender-admin = 送信プログラムのログで SMTP の通信を確認してください。その前の拒否が本当の原因であることがよくあります。EHLO で名乗り、応答を毎回待っていること、ファイアウォールが SMTP を書き換えていないことも確認します。
    .sender-admin-2 = 構文エラーは、多くの場合、送信者または宛先のアドレスが空か、形式が正しくないことを意味します。プログラムに渡されたアドレスを確認してください。

delivery-program-failed = 配信先のプログラムが失敗
    .happened = 受信側のサーバーはこのアドレス宛てのメールをフィルターやチケットシステムなどのプログラムに渡しますが、そのプログラムが失敗しました。
    .outlook = { outlook-after-fix }
    .recipient-admin = エイリアスまたは転送ファイルにあるプログラムを手動で実行し、パス、権限、ログを確認してください。
    .sender = { tell-recipient }

mailbox-not-writable = メールボックスに書き込めない
    .happened = 受信サーバーはメッセージを受け付けましたが、メールボックスに保存できませんでした。
    .outlook = { outlook-after-fix }
    .recipient-admin = メールボックスの所有者と権限、およびディスクやデータベースがマウントされ正常であることを確認してください。
    .sender = { tell-recipient }

server-misconfigured = サーバーの設定に誤りがある
    .happened = 応答したメールサーバーの設定に誤りがあるか、自身のユーザー一覧を参照できません。
    .outlook = { outlook-after-fix }
    .recipient-admin = このレポートの時刻のメールサーバーのログを確認してください。問題のある設定、テーブル、転送が記録されています。
    .recipient-admin-2 = 検索テーブルを読み込めません。パスとアクセス権を確認してください。Postfix では、postmap（エイリアスの場合は newaliases）で .db ファイルを作成します。
    .sender = { tell-recipient }

server-busy = サーバーが混雑または一時停止中
    .happened = 受信サーバーは現在、過負荷か停止中です。
    .outlook = { outlook-later }
    .sender = { try-later }
    .recipient-admin = 何時間も続く場合は、メールサービスとサーバーの負荷を確認してください。

## General

sender-checks-failed = 送信者を認証できない
    .happened = 受信サーバーは、メッセージが本当に送信者のドメインから送られたことを確認できませんでした。
    .outlook = { outlook-after-fix }
    .sender-admin = 送信に使ったサービスが自社のものであれば、SPF、DKIM、DMARC の対象になっているか確認してください。
    .sender-admin-2 = { check-forgery }
    .sender = 他のサービスや転送を使わず、普段のメールアカウントから送信してください。

sender-refused = 送信者の拒否
    .happened = 受信サーバーは、この送信者またはそのサーバーからのメールを受け付けません。理由は示されていません。
    .outlook = { outlook-after-fix }
    .sender-admin = 送信者のアドレスとドメイン、サーバーの逆引き DNS、公開ブロックリストを確認してください。問題がなければ、受信側のポストマスターに理由を問い合わせます。
    .recipient-admin = 必要なメールであれば、この送信者を許可してください。

content-refused = 内容による拒否
    .happened = フィルターが内容を理由にメッセージを拒否しました。どの部分かは示されていません。
    .outlook = { outlook-changed }
    .sender = リンクや添付ファイルのない簡単なメールを試し、ファイルはリンクで共有してください。
    .recipient-admin = どのフィルターが拒否したか調べ、必要なメールであれば許可してください。

server-unreachable = サーバーに接続できない
    .happened = 受信者のメールサーバーに接続できませんでした。
    .outlook = { outlook-later }
    .recipient-admin = メールサーバーが動作していること、外部からポート 25 に接続できること、MX レコードがそのサーバーを指していることを確認してください。
    .sender = @ より後のつづりを確認してください。急ぎの場合は、別の手段で連絡してください。
    .sender-admin = 他のドメイン宛ても失敗する場合は、DNS と外向きのファイアウォールを確認してください。

time-ran-out = 再試行を重ねても配信できず
    .happened = 送信サーバーは何度も試みましたが、受信者のサーバーにメッセージを渡せませんでした。各試行の失敗理由は、レポートに記載されていません。
    .outlook = { outlook-later }
    .recipient-admin = メールサーバーが動作して接続できる状態だったか、MX レコードが正しいかを確認してください。
    .sender-admin = 各試行のエラーは、送信サーバーのログまたはメッセージ追跡で確認できます。
    .sender = @ より後のつづりを確認してください。急ぎの場合は、別の手段で連絡してください。

temporary-fault = サーバーの一時的な障害
    .happened = 受信サーバーは一時的な問題のためメッセージを保留し、後で再試行するよう求めています。
    .outlook = { outlook-later }
    .sender = { try-later }
    .recipient-admin = 何時間も続く場合は、このレポートの時刻のメールサーバーのログを確認してください。

server-fault = サーバーの障害
    .happened = 受信側のメールシステム自体に障害が発生しました。
    .outlook = { outlook-later }
    .recipient-admin = このレポートの時刻のメールサーバーのログを確認してください。
    .sender = 再発する場合は、別の手段で受信者に連絡し、このレポートを渡してください。

refused-by-policy = ポリシーによる拒否
    .happened = 応答したサーバーのルールが、このメッセージを許可していません。どのルールかは示されていません。
    .outlook = { outlook-after-fix }
    .recipient-admin = どのポリシーが拒否したかをサーバーのログで調べ、必要なメールであれば送信者を許可してください。
    .sender-admin = 送信側に原因がないか確認してください。SPF、DKIM、DMARC、逆引き DNS と、サーバーがブロックリストにないことを調べます。
    .sender = リンクや添付ファイルのない簡単なメールを試してください。それも失敗する場合は、別の手段でこのレポートを受信者に渡してください。

not-stated = 理由の記載なし
    .happened = レポートに理由が記載されていません。
    .outlook = 再送すれば届くかどうかは、レポートに記載されていません。
    .sender-admin = メールサーバーのログまたはメッセージ追跡でこのメッセージを調べてください。応答の全文が記録されています。
    .sender = アドレスを確認して、もう一度送ってください。失敗する場合は、別の手段で連絡してください。

not-recognised = 認識できない文言
    .happened = Bouncelens はこの文言を認識できません。
    .outlook = { outlook-unknown-help }
    .sender-admin = サーバーの文言を読んでください。対処法が書かれていることがあります。なければ検索するか、そのサーバーの管理者に問い合わせてください。
    .sender = お急ぎの場合は、相手に電話するか、別のアドレスを尋ねてください。

mailbox-store-unreachable = メールボックスの保存先が応答しない
    .happened = 受信者のメールサーバーはメッセージを受け付けましたが、メールをメールボックスに格納するプログラム（LMTP、多くは Dovecot）に接続できません。
    .outlook = { outlook-later }
    .recipient-admin = メールボックスの保存先が LMTP を有効にして動作しており、メールサーバーが使うソケット、またはアドレスとポートで待ち受けていることを確認してください。停止した理由は、保存先のログで分かります。

relay-wants-sign-in = 送信リレーがサインインを要求
    .happened = 送信元のマシンがサインインしておらず許可リストにもないため、差出人側の送信サーバーまたはリレーがメッセージを中継しませんでした。
    .outlook = { outlook-after-fix }
    .sender-admin = 送信サーバーがリレーにサインインするよう設定する（ポート 587 の SMTP 認証）か、その IP アドレスに中継を許可してください。
    .sender-admin-2 = パスワードを設定済みであれば、サーバーがそれを使っていません。Postfix では、smtp_sasl_auth_enable と、sasl_passwd に relayhost とまったく同じ名前とポートがあることを確認してください。

forwarding-breaks-checks = 転送により送信者確認に失敗
    .happened = 宛先のサーバーがメッセージを別のメールボックスに転送しましたが、転送サーバーは差出人のドメインの送信を許可されていないため拒否されました。差出人側のレコードを変更する必要はありません。
    .outlook = { outlook-after-fix }
    .recipient-admin = 転送サーバーで返送先アドレスを書き換え（SRS）、DKIM 署名を壊さないようにし、可能なら ARC シールを付けてください。
    .recipient = 転送をやめて転送先のメールボックスからメールを取り込むか、転送先のアドレスを相手に伝えてください。

forwarder-blocked = 転送サーバーがブロックされている
    .happened = 宛先のサーバーがメッセージを別のメールボックスに転送しましたが、転送先のプロバイダーがその転送サーバーをブロックしています。差出人のサーバーはブロックされていません。
    .outlook = { outlook-after-fix }
    .recipient-admin = 転送前に迷惑メールを除外し、転送サーバーの逆引き DNS を確認して、プロバイダーまたはブロックリストに解除を依頼してください。

mailbox-store-lacks-smtputf8 = 宛先のシステムが国際化メールを保存できない
    .happened = 宛先のサーバーはアドレスやヘッダーに国際化文字を含むメッセージを受け付けましたが、その背後のシステムが SMTPUTF8 に対応していません。
    .outlook = { outlook-after-fix }
    .recipient-admin = 受信サーバーで SMTPUTF8 の提供をやめる（Postfix では smtputf8_enable = no）か、背後のシステムで有効にしてください。
    .sender = それまでは、名前、アドレス、件名を半角英数字だけにして再送してください。
    .sender-admin = アドレスに国際化文字がなければ、ヘッダーに ASCII 以外の文字がそのまま入っています。送信プログラムでエンコードしてください（RFC 2047）。

own-server-claims-domain = 自サーバーがドメインをローカル扱いしている
    .happened = 差出人側のサーバーが自分の中でこのメールボックスを探し、見つけられませんでした。宛先のサーバーには問い合わせていないため、アドレスは正しい可能性があります。
    .outlook = { outlook-after-fix }
    .sender-admin = そのドメインのメールが他所でホストされている場合は、このサーバーのローカルドメインから外してください（Postfix の mydestination、Exchange の承認済みドメイン、cPanel のメールルーティング）。ここでホストしている場合は、つづりを確認するかメールボックスを作成してください。

own-relay-unreachable = 自組織のリレーが応答しない
    .happened = 差出人のサーバーが自組織のリレーまたはフィルターに接続できず、メッセージは差出人側から出ていません。宛先は関係ありません。
    .outlook = { outlook-later }
    .sender-admin = リレーまたはフィルターが動作しているか、設定の名前とポートが正しいか、ファイアウォールが妨げていないかを確認してください。

forwarding-breaks-dmarc = 転送により DMARC の検証に失敗
    .happened = 受信者のサーバーがメッセージを別のメールボックスに転送し、転送先が送信者のドメインの DMARC ポリシーに従って拒否しました。転送後にこの検証を通れるのは DKIM 署名だけですが、メッセージには有効なままの署名がありませんでした。
    .outlook = { outlook-after-fix }
    .recipient-admin = 転送するサーバーでは、フッターや件名のタグを付けずにメッセージをそのまま送り、ARC シールを追加してください。メーリングリストでは、From をリスト自身のアドレスにする必要があります。返送先アドレスの書き換え（SRS）では解決しません。
    .recipient = 転送する代わりに、もう一方のメールボックスからメールを取り込むようにするか、そのアドレスを相手に伝えてください。
    .sender-admin = 転送されても検証を通るよう、自社ドメインのメールに DKIM 署名を付けてください。転送元のサーバーを SPF レコードに追加してはいけません。

alias-target-missing = エイリアスの転送先アドレスが存在しない
    .happened = 宛先はエイリアス、リスト、または転送用のアドレスで、存在しないアドレスにメールを渡しています。送信者の入力に誤りはなく、リストの他のメンバーには届いている可能性があります。
    .outlook = { outlook-after-fix }
    .recipient-admin = エイリアス、リスト、または転送ルールの該当する項目を修正するか、削除してください。
    .recipient = メールを転送している場合は、転送先のアドレスを更新してください。
    .sender = { tell-recipient }

alias-domain-missing = 転送先のドメインがメールを受け付けない
    .happened = 宛先のアドレスはメールを別のアドレスに転送していますが、そのドメインは存在しないか、メールを受け付けていません。送信者の入力に誤りはありません。
    .outlook = { outlook-after-fix }
    .recipient-admin = エイリアス、リスト、または転送ルールの該当する項目を修正するか、削除してください。
    .recipient = メールを転送している場合は、転送先のアドレスを更新してください。
    .sender = { tell-recipient }

receivers-dns-failing = 受信サーバーの DNS が機能していない
    .happened = 受信サーバーが DNS で名前を解決できないため、ドメインにもサーバーにも問題のない送信者を拒否しています。
    .outlook = { outlook-after-fix }
    .recipient-admin = サーバーの DNS リゾルバーが動作していること、ファイアウォールがその照会を通すこと、リゾルバーがこの名前を遮断していないことを確認してください。chroot やコンテナー内の Postfix には、専用の resolv.conf があります。

client-address-hidden = 送信元がプライベートアドレスに見えている
    .happened = 受信サーバーがプライベート IP アドレスを判定したため、検査は必ず失敗します。プロキシ、ルーター、Docker のいずれかが本来の送信元アドレスを隠しているか、ローカルネットワーク上のソフトが認証していません。
    .outlook = { outlook-after-fix }
    .recipient-admin = 外部からのメールもこのアドレスになる場合は、本来のアドレスが伝わるようにしてください。PROXY プロトコルかホストネットワークを使い、受信経路でのアドレスの書き換えを無効にします。オープンリレーになるため、プロキシのアドレスを信頼してはいけません。
    .sender-admin = 自社ネットワーク上のソフトであれば、ポート 587 で認証するようにしてください。

outgoing-port-blocked = 送信者のサーバーが外部に接続できない
    .happened = 送信者のサーバーが他のメールサーバーに接続できません。自身のファイアウォール、またはホスティング会社や ISP が、外向きのポート 25 を遮断しています。多くの事業者は初期状態で遮断しています。
    .outlook = { outlook-after-fix }
    .sender-admin = 外向きのポート 25 の開放をプロバイダーに依頼し、自社のファイアウォールも確認してください。開放されない場合は、ポート 587 でリレー経由で送信します。
    .sender-admin-2 = この接続は IPv6 で試みられました。サーバーで IPv6 が使えない場合は、IPv4 のみを使うようにしてください（Postfix では inet_protocols = ipv4）。

own-dns-failing = 送信者のサーバーが DNS を使えない
    .happened = 送信者自身のサーバーが、メールの配信先を調べられません。DNS リゾルバーが応答しないか、誤った応答を返しています。受信者のドメインの問題ではありません。
    .outlook = { outlook-after-fix }
    .sender-admin = メールサーバー自体から DNS をテストし、リゾルバーが動作していること、ファイアウォールが外向きのポート 53 を通すこと、DNSSEC が検証されることを確認してください。chroot やコンテナー内の Postfix には、専用の resolv.conf があります。

own-server-fault = 差出人側のサーバーの問題
    .happened = 差出人側のメールサーバーで内部的な問題が発生しました。宛先は関係ありません。
    .outlook = { outlook-later }
    .sender-admin = このエラーの直前のサーバーログを確認してください。原因の設定、ファイル、サービスが警告に示されています。ディスク容量と、フィルターや検索サービスが動作しているかも確認します。
    .sender-admin-2 = 検索テーブルを読み込めません。パスとアクセス権を確認してください。Postfix では、postmap（エイリアスの場合は newaliases）で .db ファイルを作成します。
    .sender-admin-3 = これは、メールフィルター（milter）が失敗したときの Postfix の応答です。OpenDKIM や Rspamd などが動作していて、鍵を読み込めることを確認してください。
    .sender-admin-4 = サーバーに設定された中継先（スマートホスト）が、そのサーバー自身を指しています。名前とポートを修正してください。Exim では、ポートはコロン 2 つの後に書きます。

rejected-by-own-server = 差出人側のサーバーが拒否
    .happened = 差出人側のサーバーまたはサービスのルールがこのメッセージを許可していません。宛先のサーバーには届いていません。
    .outlook = { outlook-after-fix }
    .sender-admin = ソフトが認証していることと、送信者のアドレスがそのアカウント自身のものか、使用を許可されたものであることを確認してください。
    .sender-admin-2 = サーバーのログまたはメッセージ追跡でルールを特定し、送信すべきメッセージであれば変更してください。

relay-rejects-greeting = Google のリレーがサーバーの挨拶を拒否
    .happened = サーバーが組織のドメインではない名前を名乗ったため、Google の SMTP リレーが挨拶（EHLO）の時点で接続を閉じました。後で再試行するよう表示されますが、それでは解決しません。
    .outlook = { outlook-after-fix }
    .sender-admin = EHLO 名を localhost ではなく Google Workspace のドメインにしてください（Postfix の smtp_helo_name、またはプログラムのクライアント名）。

exchange-out-of-date = 送信元の Exchange サーバーが古い
    .happened = Microsoft 365 は、サポート切れまたはセキュリティ更新が未適用のオンプレミス Exchange サーバーからのメールを制限またはブロックします。
    .outlook = { outlook-after-fix }
    .sender-admin = その Exchange サーバーを更新してください。時間が必要な場合は、Exchange 管理センターの [レポート] > [メール フロー] で適用を一時停止できます（年間 90 日まで）。

default-domain-limit = onmicrosoft.com アドレスの上限に到達
    .happened = テスト用の onmicrosoft.com アドレスから送信できる外部宛先は、Microsoft 365 では組織あたり 1 日 100 件までです。
    .outlook = { outlook-after-fix }
    .sender-admin = [設定] > [ドメイン] で独自ドメインを追加し、送信するすべてのメールボックスのプライマリアドレスにしてください。

one-domain-at-a-time = この宛先は別に送る必要がある
    .happened = 他の宛先とドメインや設定が異なるため、受信サーバーはこの宛先を別の配信で送るよう求めています。メールサーバーは次の試行でそうします。
    .outlook = { outlook-later }
    .sender-admin = メッセージが戻ってこない限り、対応は不要です。戻ってきた場合は、一時エラー後に再試行するようプログラムを設定するか、ドメインごとに送信してください。

ip-unknown-to-t-online = T-Online が送信サーバーを承認していない
    .happened = T-Online は、未知または信頼していない IP アドレスからのメールをブロックします。新しいサーバーは、迷惑メールを送っていなくてもブロックされます。
    .outlook = { outlook-after-fix }
    .sender-admin = 自ドメインで正引きと逆引きの DNS を一致させ、そのドメインの Web サイトに連絡先を掲載してください。その後、応答に記載のアドレスに IP アドレスを添えて連絡してください。

relayed-from-untrusted-pool = 次のサーバーが Microsoft 365 からの中継を拒否
    .happened = Microsoft 365 がメッセージを渡しましたが、次のサーバーが中継を拒否しました。SPF と DKIM に失敗した転送メールは、ゲートウェイが信頼しない IP アドレスから送信されます。転送されたものでなければ、そのサーバーが宛先のドメインを扱っていません。
    .outlook = { outlook-after-fix }
    .sender-admin = 転送されたメッセージで、受信メールが別のゲートウェイを経由している場合は、コネクタの拡張フィルター処理を有効にしてください。リレープールが使われたかはメッセージ追跡で確認できます。
    .recipient-admin = 転送されたものでなければ、MX レコードが自ドメインを受け付けるサーバーを指しているか確認してください。

## Reports

spam-complaint = 迷惑メールとして報告された
    .happened = メッセージは届きましたが、受信者が迷惑メールとして報告しました。
    .outlook = このアドレスに送り続けると、送信者の評価が下がります。
    .sender = このアドレスへの送信をやめ、配信リストから削除してください。

unsubscribe-request = 配信停止の依頼
    .happened = 受信者は、今後このメールを送らないよう求めています。
    .outlook = このアドレスに送り続けると、送信者の評価が下がります。
    .sender = このアドレスへの送信をやめ、配信リストから削除してください。

reported-as-virus = ウイルスを含むと報告された
    .happened = メッセージがウイルスを含んでいると報告されました。
    .outlook = このようなメールが続くと、送信サーバーがブロックされます。
    .sender-admin = 自社のシステムから送られたメッセージであれば、送信者のコンピューターをスキャンし、アカウントのパスワードを変更してください。

reported-as-fraud = 詐欺として報告された
    .happened = メッセージが詐欺またはフィッシングとして報告されました。
    .outlook = このようなメールが続くと、送信サーバーがブロックされます。
    .sender-admin = アカウントが乗っ取られていないか、第三者がアドレスを詐称していないか確認してください。

reported-failing-checks = 送信ドメイン認証の失敗の報告
    .happened = 差出人アドレスが送信者のドメインであるメッセージが、SPF、DKIM、DMARC のいずれかの検証に失敗しました。配信はされている可能性があります。
    .outlook = これはドメインの所有者向けのレポートで、エラーメールではありません。
    .sender-admin = 送信したサーバーが自社のものであれば、自社ドメインで DKIM 署名を行い、SPF レコードに追加してください。
    .sender-admin-2 = { check-forgery }

not-processed = 届いたが処理されていない
    .happened = メッセージは届きましたが、受信者のソフトウェアが処理できませんでした。
    .outlook = { outlook-after-fix }
    .recipient-admin = 受信プログラムが処理できなかった理由を調べてから、再送を依頼してください。
