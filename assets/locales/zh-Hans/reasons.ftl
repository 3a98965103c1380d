### Model-written and unreviewed. It follows ../en/reasons.ftl and the rows in assets/reasons; see glossary.md.

## Shared by several reasons

outlook-never = 再发到同一地址也无济于事。
outlook-later = 稍后重发可能会成功。
outlook-after-fix = 在问题解决之前，重发无济于事。
outlook-changed = 原样重发这封邮件无济于事。
outlook-smaller = 只有缩小邮件后重发才有用。
outlook-unknown-help = 尚不清楚重新发送是否有用。
check-forgery = 如果贵组织中没有人发过这封邮件，那就是有人冒用了您的地址，而验证起了作用：无需更改任何设置。
check-spelling = 请检查拼写。请重新输入地址，因为邮件客户端可能会提示旧地址。
share-as-link = 请用链接分享大文件，或将其压缩，或分成几封邮件发送。附件在邮件中会增大三分之一。
tell-recipient = 请通过其他方式告知收件人，并转交此报告。
try-later = 如果邮件被退回，请一小时后再发。

## Account

app-password-required = 需要应用专用密码
    .happened = 发件人的服务商不允许邮件客户端使用账号的普通密码登录。
    .outlook = { outlook-after-fix }
    .sender = 请在账号的安全设置中创建应用专用密码，并在邮件客户端中用它代替普通密码。
    .sender-2 = Google 只在开启两步验证后才提供应用专用密码。
    .sender-3 = 此服务商称之为授权码。请在其网页邮箱的设置中开启 SMTP 来获取。
    .sender-4 = 如果客户端支持通过服务商的页面登录，请改用该方式。

smtp-auth-disabled = SMTP 发信已关闭
    .happened = 发件人的服务商不允许此账号通过 SMTP 登录（SMTP AUTH），因此程序或设备无法发信。问题不在密码。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在服务商的设置中允许此邮箱通过邮件客户端（SMTP）发信。
    .sender-admin-2 = 在 Microsoft 365 中，请在“用户 > 活动用户 > 邮件 > 管理电子邮件应用”下勾选“经过身份验证的 SMTP”，或运行 Set-CasMailbox 并加上 -SmtpClientAuthenticationDisabled $false。请只对此邮箱这样做。
    .sender-admin-3 = Entra 中的“安全默认值”也会阻止它。个人 Outlook.com 账号只接受 OAuth，不接受密码。

modern-sign-in-required = 不允许用密码登录
    .happened = 发件人的服务商或其组织的登录策略已不再接受此程序仅凭密码登录（基本身份验证）。
    .outlook = { outlook-after-fix }
    .sender-admin = 请将程序或设备改用 OAuth（新式身份验证）。如不支持，请通过连接器或发信服务发送。
    .sender-admin-2 = 在 Microsoft 365 中，Entra 登录日志会显示是安全默认值还是条件访问策略拒绝了登录。

browser-sign-in-required = 登录需要确认
    .happened = 发件人的服务商不信任这次登录，要求在浏览器中确认。
    .outlook = { outlook-after-fix }
    .sender = 请在浏览器中登录发信账号，并确认其中的安全提醒。
    .sender-2 = 然后为邮件客户端设置应用专用密码。如果使用 Gmail 的“用这个地址发送邮件”，请在“设置 > 账号 > 用这个地址发送邮件 > 修改信息”中输入。

send-mail-as-outdated = “用这个地址发送邮件”需要更新
    .happened = Gmail 无法登录用来发送此邮件的另一个账号。其密码或服务器很可能已更改。
    .outlook = { outlook-after-fix }
    .sender = 请在 Gmail 中打开“设置 > 账号 > 用这个地址发送邮件 > 修改信息”，输入该账号的服务器、端口以及当前密码或应用专用密码。

too-many-sign-ins = 登录次数过多
    .happened = 此账号尝试登录过于频繁，已被服务商暂时锁定。
    .outlook = { outlook-later }
    .sender = 请停止该程序，检查其密码，等一小时后再试。同时查看是否有旧设备仍在使用以前的密码。
    .sender-admin = 请让程序通过一个连接发送多封邮件，而不是每封都登录一次。

sign-in-service-down = 无法验证登录信息
    .happened = 发件人自己的邮件服务器未能验证用户名和密码，因此邮件没有发出。密码不一定有误。
    .outlook = { outlook-later }
    .sender-admin = 请检查负责验证登录的服务（Dovecot 的 auth 进程、saslauthd、LDAP 或数据库）是否正在运行且可以访问。邮件日志中会写明故障。
    .sender = 请过几分钟再发送一次。如果仍然失败，请告知邮件管理员。

sign-in-method-unsupported = 登录方式不被接受
    .happened = 发信程序与其邮件服务器之间没有双方都接受的登录方式。
    .outlook = { outlook-after-fix }
    .sender-admin = 请将程序设为端口 587 加 STARTTLS，或端口 465 加 TLS。多数服务器只在加密连接上提供登录。
    .sender-admin-2 = 请选择服务器支持的身份验证方式，如“普通密码”或 OAuth。如果服务器无需登录，请从设置中删除用户名和密码。
    .sender-admin-3 = 在 Postfix 中，请安装 SASL 模块（libsasl2-modules 或 cyrus-sasl-plain），并设置 smtp_sasl_security_options = noanonymous。

sender-mailbox-full = 发件人自己的邮箱已满
    .happened = 用来发送这封邮件的邮箱已满。问题不在收件人的邮箱。
    .outlook = { outlook-after-fix }
    .sender = 请删除发件邮箱中的旧邮件（包括“已发送邮件”），并清空回收站。
    .sender-admin = 请提高该邮箱的配额。如果有打印机或程序用它发信，请定期清理其“已发送邮件”。

send-as-denied = 无权使用此发件人地址
    .happened = 登录的账号无权以所填的发件人地址或代表该地址发信。
    .outlook = { outlook-after-fix }
    .sender-admin = 请让发件人地址与登录的账号一致，或允许该账号使用此地址：将其添加为别名，或允许其域名。
    .sender-admin-2 = 在 Exchange 中，请在“邮箱 > 委派”下为账号授予“发送方式”（Send As）或“代表发送”权限。新权限可能需要一小时才生效。
    .sender-admin-3 = 服务器可能会检查退信地址（MAIL FROM，即信封发件人），程序可以将它与“发件人”栏分开设置。请一并设置。
    .sender = 在此之前，请在“发件人”栏选择您自己的地址。在程序或扫描仪中，请让发件人地址与用户名一致。

sender-not-verified = 地址未在发信服务中验证
    .happened = 发信服务只从已验证的地址和域名发信。试用或沙盒账号还可能只能发给已验证的收件人。
    .outlook = { outlook-after-fix }
    .sender-admin-6 = 此邮件当时正被转发，因此其发件人地址是别人的。请让您的服务器把发件人改写为您自己域名下的地址，或不通过此服务转发。
    .sender-admin = 请在发信服务的控制台中验证发件人地址或其域名。验证域名需要添加该服务提供的 DNS 记录。
    .sender-admin-2 = 在 Amazon SES 中，请查看发信所用区域的“身份”。
    .sender-admin-3 = 在 SendGrid 中，请查看“Settings > Sender Authentication”。发件人地址必须完全一致。
    .sender-admin-4 = 如果未验证的是收件人，说明账号仍在沙盒中。请申请生产访问权限。
    .sender-admin-5 = 如果您已有验证过的域名，说明程序误用了沙盒域名。请检查其设置。

sign-in-token-refused = 保存的登录凭据已失效
    .happened = 程序使用令牌（OAuth）而非密码登录，而发件人的服务商已不再接受该令牌。令牌已过期或被撤销。
    .outlook = { outlook-after-fix }
    .sender = 请在程序中重新连接该账号，以获取新令牌。更改密码可能会使旧令牌失效。
    .sender-admin = 请确认程序会续期令牌、申请了发送邮件的权限，且其客户端密钥未过期。

sign-in-ip-not-allowed = 不允许从此 IP 地址登录
    .happened = 发件人自己的服务商或发信服务只允许此账号从名单内的 IP 地址发信，而程序是从其他地址连接的。
    .outlook = { outlook-after-fix }
    .sender-admin = 如果程序是您的，请在账号的安全设置中把它的公网 IP 地址加入允许名单。服务器迁移后该地址可能改变。如果不是您的，请更换账号的密码或密钥。

relay-password-rejected = 中继不接受密码
    .happened = 发件人自己的服务器登录中继或发信服务时，用户名或密码被拒绝。所有经此途径的外发邮件都发不出去。
    .outlook = { outlook-after-fix }
    .sender-admin = 请检查服务器用于中继的用户名和密码。在 Postfix 中，它们位于 sasl_passwd，名称和端口须与 relayhost 完全一致；修改后请运行 postmap。
    .sender-admin-2 = Google 在此处不接受普通密码。请开启两步验证，并使用应用专用密码。
    .sender-admin-3 = 在 Microsoft 365 中，请确认邮箱有许可证，已开启“经过身份验证的 SMTP”，且未被多重身份验证或“安全默认值”阻止。
    .sender-admin-4 = 发信服务需要专用的 SMTP 凭据或 API 密钥，而不是其网站的密码。

password-rejected = 密码不被接受
    .happened = 发件人自己的邮件服务器拒绝了用户名或密码，因此邮件并未发出。
    .outlook = { outlook-after-fix }
    .sender = Google 在此处不接受您的普通密码。请开启两步验证，创建应用专用密码，并在程序中输入。
    .sender-2 = 请检查程序的发件服务器设置中的用户名（通常是完整地址）和密码，并确认服务器与此账号对应。
    .sender-3 = 开启两步验证后，以及在许多免费邮箱中，您需要使用应用专用密码或授权码，还须在设置中允许其他程序访问。
    .sender-admin = Amazon SES 需要为发信所用区域创建的专用 SMTP 凭据。不能使用访问密钥。
    .sender-admin-2 = SendGrid 的用户名就是“apikey”这个词，密码是有发信权限的 API 密钥。
    .sender-admin-3 = 在 Microsoft 365 中，请确认邮箱有许可证，已开启“经过身份验证的 SMTP”，且未被多重身份验证或“安全默认值”阻止。
    .sender-admin-4 = 请确认账号未被锁定且允许通过 SMTP 登录。在配置文件中，请查看是否有引号、空格或 $、# 等符号使密码在读取时发生变化。
    .sender-admin-5 = 发信服务需要专用的 SMTP 凭据或 API 密钥，而不是其网站的密码。

account-restricted = 发件人的账号受到限制
    .happened = 此账号发送了疑似垃圾邮件或过多邮件，已被发件人自己的服务商禁止发信。这往往说明账号已被盗用。
    .outlook = { outlook-after-fix }
    .sender-admin = 请先保护账号：更改密码，开启两步验证，结束所有会话，并删除非本人创建的转发和收件箱规则。
    .sender-admin-2 = 然后请服务商的支持部门解除限制，或在主机控制面板中解除。
    .sender-admin-3 = 然后请在 Microsoft Defender 门户的“受限实体”中解除限制。
    .sender-admin-4 = 然后请在 Zoho 的 UnblockMe 页面解除限制。
    .sender-2 = 如果是免费的 Outlook.com 账号，请在网页上登录并按提示验证账号，即可解除限制。
    .sender = 请在“已发送邮件”中查看是否有不是您写的邮件，并告知您的邮件管理员。

sending-paused = 发信服务已暂停此账号
    .happened = 发信服务已暂停此账号，通常是因为退信或垃圾邮件投诉过多，或正在审核。
    .outlook = { outlook-after-fix }
    .sender-admin = 请阅读该服务控制台中的通知。移除退信或投诉的地址，更换已泄露的凭据，并回复该服务的审核。

organisation-blocked = 整个组织被禁止发信
    .happened = 由于疑似垃圾邮件过多，Microsoft 365 已阻止发件人整个组织的外发邮件。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在 Defender 门户的警报中找出被盗用的账号或开放的连接器并加以保护，然后请 Microsoft 支持部门解除阻止。

low-trust-outbound-pool = Microsoft 365 尚不信任此组织
    .happened = Microsoft 365 通过低信誉的 IP 地址发送此组织的邮件，并在那里将其拒绝。新订阅和试用订阅常有这种情况。
    .outlook = { outlook-after-fix }
    .sender-admin = 请向 Microsoft 支持部门提交工单，为租户申请例外。为用户分配付费许可证也有帮助。

unregistered-sending-domain = 发信域名未注册
    .happened = 发件人的组织未将此域名添加到其账号中，Microsoft 365 已拦下来自该域名的邮件。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在“设置 > 域”下添加并验证该域名，使其成为接受的域。同时检查连接器是否被滥用。

credits-used-up = 发信套餐已用完
    .happened = 发信服务中的账号已用完套餐允许的邮件量。
    .outlook = { outlook-after-fix }
    .sender-admin = 请查看该服务的用量和账单页面。升级套餐，或等到下一个周期。

organisation-sending-limit = 已达到组织的发信上限
    .happened = 发件人整个组织的外发邮件已达到服务商目前允许的数量。该上限通常按最近 24 小时计算。
    .outlook = { outlook-later }
    .sender-admin = 请在服务商的邮件流报告中查明是什么在大量发信，并排除账号被盗用。批量邮件请改用发信服务。
    .sender = 请最多等待一天，然后重发。

failure-limit-reached = 本小时失败的邮件过多
    .happened = 由于失败或被推迟的邮件过多，发件人的主机商已将该域名的邮件暂停一小时。
    .outlook = { outlook-later }
    .sender-admin = 请在 cPanel 中打开“跟踪递送”（Track Delivery）查看哪些邮件失败。移除无效的地址或转发，并排除邮箱或脚本被盗用。
    .sender-admin-2 = 主机商可以在 WHM 中调高“Maximum percentage of failed or deferred messages a domain may send per hour”。

hourly-sending-limit = 已达到每小时发信上限
    .happened = 发件人的账号或域名在一小时内发出的邮件超过了服务商允许的数量。
    .outlook = { outlook-later }
    .sender-admin = 请检查是否有邮箱被盗用或网页表单被滥用。如果确是您的邮件，请分散发送，或请主机商调高上限（WHM 中的“Maximum Hourly Email by Domain Relayed”）。
    .sender = 请等一小时后重发。

sending-limit-reached = 已达到发件人的发信上限
    .happened = 发件人的账号已达到其服务商规定的发信上限。收件人一方没有问题。
    .outlook = { outlook-later }
    .sender = 请等待上限重置，每日配额最长需要 24 小时。大量群发请使用发信服务。
    .sender-admin = 如果本人并未发那么多邮件，说明账号已被盗用，请更改密码。发信服务可应申请提高配额。
    .sender-admin-2 = 如果服务器是您自己的，请在上面提高该账号的发信速率上限。

external-forwarding-blocked = 自动转发已关闭
    .happened = 某个邮箱试图将此邮件自动转发到外部地址，但该邮箱所在的组织不允许这样做。外部地址并未拒收。
    .outlook = { outlook-after-fix }
    .sender-admin = 如果确实需要转发，请为此邮箱开放：在 Defender 门户中添加出站反垃圾邮件策略，并将“自动转发规则”设为“开”。
    .sender-admin-2 = 如果转发不是本人设置的，说明账号已被盗用。请删除该规则并更改密码。
    .sender = 请手动转发邮件，或删除转发规则。

recipient-blocked-by-own-organisation = 发件人的组织阻止了此收件人
    .happened = 发件人自己的组织已阻止向此地址或域名发信。只要有一位收件人被阻止，所有收件人都收不到。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在 Defender 门户的“租户允许/阻止列表”中查找该地址或域名，如不再需要，请删除该条目。
    .sender = 请去掉被阻止的收件人后重发。

may-not-send-outside = 发件人无权向外部地址发信
    .happened = 发件人所在的组织不允许此账户向组织外的地址发送邮件。
    .outlook = { outlook-after-fix }
    .sender-admin = 如果该账户需要向外部发信，请将其从阻止发信的邮件流规则或发送策略中排除。
    .sender = 请向邮件管理员申请该权限，或请有权限的同事代为发送。

data-loss-rule = 因敏感内容被拦截
    .happened = 一条数据丢失防护规则（通常属于发件人的组织）在邮件中发现了不允许这样发送的内容。
    .outlook = { outlook-changed }
    .sender = 请删除银行卡号、身份证号等敏感数据，或按贵组织规定的方式发送。
    .sender-admin = 如果是误报，请在该规则的警报中找到匹配项并添加例外。

unsubscribed-at-service = 收件人已退订
    .happened = 收件人已退订或曾将邮件举报为垃圾邮件，因此发信服务未尝试投递。
    .outlook = { outlook-never }
    .recipient = 如果您仍想接收这些邮件，请重新订阅。
    .sender = 请将该地址从名单中移除。除非收件人要求，否则不要解除抑制。

address-suppressed = 地址在抑制列表中
    .happened = 以前发往此地址的邮件曾被退回或遭到投诉，因此发信服务未尝试投递。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在该服务的抑制列表中查看最初的退信。如果地址现在可用，请将其从列表中移除后重发；否则请停止向其发信。

direct-send-refused = 直接发送（Direct Send）已关闭
    .happened = 此邮件未经登录从 Microsoft 365 外部发来，发件地址却属于收件人自己的域。该组织拒收此类邮件（RejectDirectSend）。它们常来自扫描仪、网站或云服务。
    .outlook = { outlook-after-fix }
    .recipient-admin = 如果这是您在用的设备或服务，请在 Exchange 管理中心的“邮件流 > 连接器”下，为其 IP 地址或证书添加合作伙伴入站连接器。如果不是，则地址是伪造的，无需更改。
    .sender-admin = 请让该设备或服务登录后发信，或为其改用其他域名的信封发件人。

connector-not-matched = 没有与发信服务器匹配的连接器
    .happened = Microsoft 365 无法判断发信服务器属于哪个组织，因此没有中继此邮件。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在 Exchange 管理中心的“邮件流 > 连接器”下，确认入站连接器中列有该服务器当前的 IP 地址或证书名称。两者都可能已变更。
    .sender-admin-2 = 请确认服务器是发往您自己域名的 MX 名称。

relay-service-not-set-up = 服务器未在中继服务中登记
    .happened = Google 的 SMTP 中继服务不认识此服务器或其发信域名。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在管理控制台的“应用 > Google Workspace > Gmail > 转送 > SMTP 中继服务”下添加该服务器的 IP 地址，或允许 SMTP 身份验证。
    .sender-admin-2 = 请让服务器在 HELO 和发件人地址中使用您已注册的域名。

high-volume-account-misused = High Volume Email 账号未设置好
    .happened = Microsoft 365 中的 High Volume Email（HVE）账号未针对此用途或此应用进行设置。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在 Exchange 管理中心的“邮件流 > High Volume Email”下检查该账号及其允许的应用。

journaling-not-supported = 不接受日记报告
    .happened = 一条日记规则把邮件副本发往 Microsoft 365 邮箱，而该邮箱不接收这类报告。
    .outlook = { outlook-after-fix }
    .sender-admin = 请将日记规则指向本地邮箱或外部存档，或删除该规则。

outgoing-spam-filter = 被发件方的垃圾邮件过滤器拦截
    .happened = 发件人自己的服务商的垃圾邮件过滤器在外发时拦下了此邮件。收件人的服务器从未收到它。
    .outlook = { outlook-changed }
    .sender = 请试发一封不带链接、签名和附件的简单邮件，找出是什么触发了过滤器。
    .sender-admin = 请向服务商询问命中了哪条规则，并检查账号是否被滥用。

sign-in-required = 程序需要先登录
    .happened = 邮件客户端或设备未登录就试图发信，而服务器只在登录后才接收邮件。
    .outlook = { outlook-after-fix }
    .sender = 请在发件（SMTP）服务器设置中开启身份验证，并输入账号的用户名和密码。请使用端口 587 加 STARTTLS。
    .sender-2 = 程序确实尝试过登录。请确认登录成功，且该账号有权使用此发件人地址。
    .sender-admin = 请使用端口 587 加 STARTTLS，并确认程序确实获得了用户名和密码。如果设备无法登录，请让它通过已登记其 IP 地址的中继或连接器发信。
    .sender-admin-2 = 如果程序已有用户名和密码，说明登录失败了。在 Microsoft 365 中，请确认邮箱已开启“经过身份验证的 SMTP”，且未被多重身份验证或“安全默认值”阻止。
    .sender-admin-3 = 如果程序已有用户名和密码，说明登录失败了。Google 需要应用专用密码。

## Authentication

bulk-sender-requirements = 域名缺少 SPF、DKIM 或 DMARC
    .happened = 收件人的服务商要求大量发信的域名同时通过 SPF 和 DKIM，并发布 DMARC 记录。此邮件未达到要求。
    .outlook = { outlook-after-fix }
    .sender-admin = 请让发送此邮件的服务同时通过 SPF 和 DKIM，其中一项须使用发件人地址的域名。
    .sender-admin-2 = 如果还没有 DMARC 记录，请发布一条，p=none 即可。
    .sender-admin-3 = { check-forgery }

dmarc-record-missing = 域名没有 DMARC 记录
    .happened = 收件人的服务商要求发件人的域名发布 DMARC 策略，但没有找到。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在域名的 DNS 中添加名为 _dmarc 的 TXT 记录。起步时用“v=DMARC1; p=none”即可。

from-not-aligned = 发件人地址与 SPF 或 DKIM 不一致
    .happened = 通过 SPF 或 DKIM 的域名不是发件人地址中的域名。DMARC 要求两者一致（对齐）。
    .outlook = { outlook-after-fix }
    .sender-admin = 请让发信服务以您自己的域名进行 DKIM 签名，或为其设置您域名下的退信地址（MAIL FROM）。多数服务称之为域名验证。

authentication-lookup-failed = 发件人的 DNS 无响应
    .happened = 由于 DNS 未及时响应，收信服务器无法查询发件人的 SPF、DKIM 或 DMARC 记录。
    .outlook = { outlook-later }
    .sender-admin = 如果反复出现，请确认该域名的所有 DNS 服务器都有响应，SPF 记录所包含的各个域名也是如此。

spf-record-invalid = SPF 记录有误
    .happened = 发件人域名的 SPF 记录目前无法使用。
    .outlook = { outlook-after-fix }
    .sender-admin = 请确认域名只有一条 SPF 记录，所需 DNS 查询不超过 10 次，且没有拼写错误、+all 或已失效的域名。

dmarc-failed = DMARC 验证未通过
    .happened = 邮件未通过 DMARC 验证：SPF 和 DKIM 都未能证明它来自发件人地址的域名，而该域名的策略要求拒收此类邮件。
    .outlook = { outlook-after-fix }
    .sender-admin = 请查明是哪个服务发出的。如果是您的服务，请让它以您的域名进行 DKIM 签名，并将其列入 SPF 记录，使其中一项与发件人地址对齐。
    .sender-admin-2 = { check-forgery }
    .sender = 请通过您的地址所属的服务商发信。网页表单或群发邮件不能用 Gmail、Yahoo 等别家的地址作发件人。转发也可能导致验证失败。
    .recipient-admin = 如果您的服务器只是转发此邮件，说明它在途中改动了邮件，破坏了发件人的 DKIM 签名。请原样转发，不要添加页脚或主题标记。

spf-helo-failed = 服务器名称未通过 SPF 验证
    .happened = 收信服务器对发信服务器自报的名称（HELO）做了 SPF 验证，而该名称自己的记录没有列出这台服务器。发件人域名的记录可能没有问题。
    .outlook = { outlook-after-fix }
    .sender-admin = 如果服务器是您的，请为其 HELO 名称添加允许它发信的 SPF 记录，如“v=spf1 a -all”，或让它自报一个已有此类记录的名称。
    .sender-admin-2 = { check-forgery }

not-authenticated = SPF 和 DKIM 均未通过
    .happened = 只有 SPF 或 DKIM 能证明邮件来自发件人的域名，收件人的服务商才会接收。两者都未能证明。
    .outlook = { outlook-after-fix }
    .sender-admin = 如果发信服务器是您的，请将其列入域名的 SPF 记录，开启 DKIM 签名并在 DNS 中发布密钥。
    .sender-admin-3 = 邮件是通过 IPv6 发出的，因此 SPF 记录也必须列出该地址。
    .sender-admin-2 = { check-forgery }

dkim-failed = DKIM 验证未通过
    .happened = 邮件没有发件人域名的有效 DKIM 签名。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在发送此邮件的服务中开启 DKIM 签名，并确认其选择器的密钥已在 DNS 中发布。签名后的任何改动（如添加页脚）都会使签名失效。

spf-failed = SPF 验证未通过
    .happened = 邮件来自一台未列入发件人域名 SPF 记录的服务器。
    .outlook = { outlook-after-fix }
    .sender-admin = 如果该服务器或服务是您的，请将其加入域名的 SPF 记录（DNS 中的 TXT 记录）。如果邮件在途中被转发，转发方需要改写发件人（SRS）。
    .sender-admin-2 = { check-forgery }
    .sender = 请通过您的服务商自己的发件服务器发信。

anti-spoofing-rule = 被当作伪造的发件人
    .happened = 收件方网关的防伪造规则拒收了此邮件。外部邮件的发件人地址使用收件方自己的域名时，通常会触发该规则。
    .outlook = { outlook-after-fix }
    .recipient-admin = 如果这是贵方使用的发信服务，请在该规则中将其豁免。
    .recipient-admin-2 = 在 Mimecast 中，请添加一条对其 IP 地址或 SPF 记录不采取操作的 Anti-Spoofing 策略。
    .sender-admin = 请用您自己的域名发信，并确认该域名能通过 SPF 和 DKIM。

arc-failed = 转发签章已失效
    .happened = 邮件经过转发，而转发方加上的签章（ARC）无法验证。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在 DNS 中检查邮件列表或转发方的 ARC 密钥，并确认加签后邮件没有被改动。

## Sender

sender-verify-failed = 发件人地址无法接收邮件
    .happened = 收信服务器测试了发件人地址能否收信，结果失败。答复中的“no such user”指的是发件人，而不是收件人。
    .outlook = { outlook-after-fix }
    .sender-admin = 请让退信地址成为真实的邮箱或别名，并确认其域名的 MX 记录指向的服务器会接收它的邮件，包括发件人为空的邮件。
    .sender = 请在邮件客户端的账号设置中检查您自己的地址是否有拼写错误。

unencoded-characters = 含有邮件不允许的字符
    .happened = 地址、名称、密码或正文中有发信程序未编码的字符，如带重音的字母、换行符或不可见字符。
    .outlook = { outlook-after-fix }
    .sender-admin = 请检查地址、名称和设置中是否有带重音的字母、非拉丁文字以及多余的空格或换行。请让程序用其邮件库以 UTF-8 生成邮件。
    .sender = 请用普通英文字母重新输入地址和名称。

sender-domain-unresolvable = DNS 中没有发件人的域名
    .happened = 收信服务器找不到发件人域名的邮件服务器，因此拒收了邮件。问题不在收件人地址。
    .outlook = { outlook-after-fix }
    .sender-admin = 请确认发件人的域名未过期，且有可用的 MX 记录，并指向带 A 记录的名称。服务器或脚本不能以 root@localhost 之类的本地名称发信。
    .sender = 请在邮件客户端中检查您自己的地址在 @ 之后是否有拼写错误。
    .recipient-admin = 如果该域名确实存在，说明收信服务器自己的 DNS 解析器有故障或拦截了查询。请在该服务器上测试。

sender-address-invalid = 发件人地址无效
    .happened = 服务器不接受发件人自己的地址：它格式有误、不完整或在该处不存在。
    .outlook = { outlook-after-fix }
    .sender = 请检查邮件客户端或应用中的发件人地址。它需要有名称、@ 和完整的域名，不能有空格或多余字符。
    .sender-admin = 请检查应用设置的信封发件人（MAIL FROM）。它只能是地址本身，不能带显示名称；许多服务商还要求它是登录账号的地址。
    .sender-admin-2 = 如果是手动输入命令，请把地址放在尖括号中：MAIL FROM:<name@example.org>。

reverse-dns = 发信服务器没有反向 DNS
    .happened = 发信服务器的 IP 地址没有反向 DNS 名称（PTR 记录），或该名称解析不回同一地址。
    .outlook = { outlook-after-fix }
    .sender-admin-5 = 错误直接返回给了发信程序，因此服务器判断的是程序自己的地址。请让程序在端口 587 上登录，那里通常不做此类检查。
    .sender-admin = 请让 IP 地址的所有者（通常是主机商或网络运营商）设置指向邮件服务器名称的 PTR 记录。该名称需要有指向同一地址的 A 或 AAAA 记录。
    .sender-admin-2 = 如果服务器也通过 IPv6 发信，该地址同样需要。如果服务商不提供，请只通过 IPv4 发信。
    .recipient-admin = 如果发件方是您自己的打印机或程序，请让它在端口 587 上登录，那里通常不做此项检查。

bad-helo = 发信服务器自报的名称有误
    .happened = 发信服务器自报的名称（HELO 或 EHLO）不是完整的主机名、不在 DNS 中，或不是它自己的。
    .outlook = { outlook-after-fix }
    .sender-admin = 请将 HELO 名称设为发信机器的完全限定主机名，它应解析到该机器的 IP 地址并与反向 DNS 一致。
    .sender-admin-2 = Postfix 中为 myhostname，Exim 中为 primary_hostname，Exchange 中为发送连接器的 FQDN。
    .sender-admin-3 = 程序通常自报所在电脑或容器的名称。请为其取一个简单的名称，或在程序自己的选项中指定。
    .sender = 如果此错误来自邮件客户端，请为发件服务器开启身份验证。

dynamic-ip = 直接从家庭或动态地址发出
    .happened = 邮件直接来自供家庭或动态连接使用的 IP 地址，而收信服务器不接收这类地址的邮件。
    .outlook = { outlook-after-fix }
    .sender-admin-5 = 错误直接返回给了发信程序，因此服务器判断的是程序自己的地址。请让程序在端口 587 上登录，那里通常不做此类检查。
    .sender-admin = 请通过服务商的发件服务器或中继（智能主机）发信，在端口 587 上登录。
    .sender-admin-2 = 如果这是使用固定地址的正规邮件服务器，请为其设置自己的反向 DNS 名称，并请该名单移除此地址。

ip-not-on-allow-list = 收件方只接收特定服务器的邮件
    .happened = 收件人的域名只接收经由其登记的服务器（通常是自己的过滤器）传来的邮件，而此邮件走的是别的路径。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请确认 MX 记录指向您的网关，且入站网关或合作伙伴连接器中列有发信 IP 地址。
    .sender-admin = 请确保邮件按该域名的 MX 记录投递，而不是走固定路由。

ip-blocked-by-recipient = 收件人的组织阻止了发信服务器
    .happened = 收件人的组织已将发信服务器列入自己的黑名单。
    .outlook = { outlook-after-fix }
    .recipient-admin = 如果需要这些邮件，请将该 IP 地址从名单中移除。
    .recipient-admin-2 = 在 Microsoft 365 中，它位于连接筛选器策略内。
    .sender = 请通过其他方式请收件人把此报告转交其邮件管理员。

ip-blocked-by-microsoft-365 = Microsoft 365 阻止了发信服务器
    .happened = Microsoft 365 已将发信服务器的 IP 地址列入黑名单。
    .outlook = { outlook-after-fix }
    .sender-admin = 请确认服务器没有发送垃圾邮件，然后在 Microsoft 的除名门户申请移除。
    .sender-admin-2 = 请确认服务器没有发送垃圾邮件，然后把退信转发到其中给出的除名地址。除名门户对此代码无效。

ip-blocked-by-outlook-com = Outlook.com 阻止了发信服务器
    .happened = Outlook.com 和 Hotmail 已将发信服务器的 IP 地址或其所在网段列入黑名单。
    .outlook = { outlook-after-fix }
    .sender-admin = 请确认服务器没有发送垃圾邮件，然后请 Outlook.com 的发件人支持解除阻止。如果整个网段被列入，须由主机商申请。在此之前，请通过中继发信。

link-on-block-list = 邮件中的链接被阻止
    .happened = 邮件中有链接指向收件方过滤器认为是垃圾或有害的网站。
    .outlook = { outlook-changed }
    .sender = 请删除链接（包括签名中的链接和短链接）后重发。
    .sender-admin = 如果网站是您的，请检查是否被入侵，并请该名单将其移除。

domain-on-block-list = 发件人的域名在黑名单中
    .happened = 发件人地址的域名在收信服务器所用的黑名单中。
    .outlook = { outlook-after-fix }
    .sender-admin = 请查明被列入的原因，如账号被盗用、网站被入侵或使用了购买的名单。解决之后，再请该名单移除域名。

block-list-query-refused = 收件方的黑名单查询有故障
    .happened = 黑名单拒绝了收信服务器的查询，而该服务器误以为发件人在名单中。发件人其实并未被列入。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请通过自己的 DNS 解析器而非公共解析器查询黑名单，或使用该名单的订阅密钥。
    .sender = 请通过其他方式告知收件人：对方很可能所有邮件都收不到。

sender-blocked-by-recipient = 收件人已阻止此发件人
    .happened = 发件人的地址或域名在收件人或其组织的阻止发件人列表中。
    .outlook = { outlook-after-fix }
    .recipient = 如果您想接收这些邮件，请将发件人从阻止发件人列表中移除，或请邮件管理员在网关上移除。
    .sender = 请通过其他方式联系收件人，请对方解除阻止或允许您的地址。

ip-on-block-list = 发信服务器在黑名单中
    .happened = 发信服务器的 IP 地址在收信服务器所用的黑名单中。收件人地址没有问题。
    .outlook = { outlook-after-fix }
    .sender-admin-5 = 错误直接返回给了发信程序，因此服务器判断的是程序自己的地址。请让程序在端口 587 上登录，那里通常不做此类检查。
    .sender-admin-6 = SORBS 已停止运营，因此无法从中移除任何地址。请让收件人的邮件管理员停止使用它。
    .sender-admin = 请先消除被列入的原因：查找被盗用的账号、中毒的电脑或被滥用的网页表单。然后请该名单移除此 IP 地址。
    .sender-admin-2 = 如果服务器属于您的邮件服务商，请把此报告转交给对方。
    .sender-admin-3 = 如果设备或程序直接通过家庭或办公室网络发信，请改为让它在端口 587 上登录您的服务商的服务器。
    .sender = 如果事情紧急，请用其他账号发信，或通过其他方式联系收件人。

held-for-reputation = 因发信量或投诉被限速
    .happened = 由于发信量异常、收到投诉或信誉尚低，收件人的服务商正在暂缓接收此发信服务器或域名的邮件。
    .outlook = { outlook-later }
    .sender-admin = 请放慢向该服务商的发信速度，用几天时间逐步加量。检查是否有账号被盗用，以及 SPF、DKIM 和 DMARC 是否通过。
    .sender-admin-2 = 请只向主动订阅的人发信，并在服务商的 postmaster 工具中关注投诉率。如果持续数天，请联系其发件人支持。

too-many-bad-recipients = 因向无效地址发信过多被阻止
    .happened = 发信服务器向太多不存在的地址发信，已被收信服务器阻止。这位收件人的地址可能没有问题。
    .outlook = { outlook-later }
    .sender-admin = 请将退信的地址从名单中移除，并检查是否有账号被盗用。阻止通常会在几小时后自动解除。

domain-reputation = 发件人的域名信誉不佳
    .happened = 由于垃圾邮件投诉或域名较新，收件人的服务商不信任来自发件人域名的邮件。
    .outlook = { outlook-after-fix }
    .sender-admin = 请确认 SPF、DKIM 和 DMARC 均通过，停止发送未经许可的邮件，并查找被盗用的账号。在服务商的 postmaster 工具中关注垃圾邮件率；信誉需要数周才能恢复。

ip-reputation = 发信服务器信誉不佳
    .happened = 由于有垃圾邮件或投诉源自发信服务器的 IP 地址，收件人的服务商拒收它的邮件。
    .outlook = { outlook-after-fix }
    .sender-admin = 请查找被盗用的账号或不受欢迎的群发邮件，并检查 SPF、DKIM 和反向 DNS。然后请该服务商的 postmaster 解除阻止。
    .sender-admin-2 = 如果服务器属于您的邮件服务商，请把此报告转交给对方。

country-blocked = 来自该国家或地区的邮件被拒
    .happened = 收件人的服务器拒收来自发信服务器所在国家或地区的邮件。
    .outlook = { outlook-after-fix }
    .recipient-admin = 如果需要这些邮件，请在地区过滤器中为此发件人添加例外。
    .sender = 请通过其他方式请收件人为您放行。

kind-of-domain-blocked = 此类发件域名被拒收
    .happened = 收件人的组织拒收某一整类发件人，例如免费邮箱或某种后缀的所有域名。这并非此发件人的行为所致。
    .outlook = { outlook-after-fix }
    .recipient-admin = 如果需要此邮件，请把此发件人排除在该规则之外。
    .sender = 请改用其他地址（例如您单位的地址）发信，或通过其他方式请收件人将您加入允许名单。

ipv6-not-accepted = 不接收 IPv6 邮件
    .happened = 收件人的域名未启用 IPv6 收信，而发信服务器使用了 IPv6。
    .outlook = { outlook-after-fix }
    .sender-admin = 请通过 IPv4 向此域名投递。在 Postfix 中，请将 smtp_address_preference 设为 ipv4。
    .recipient-admin = 如果域名在 Microsoft 365 中，请让 Microsoft 支持人员为其启用 IPv6，或删除经 IPv6 到达的路由。

ip-blocked = 发信服务器被阻止
    .happened = 收信服务器拒收来自发信服务器 IP 地址的邮件。
    .outlook = { outlook-after-fix }
    .sender-admin-5 = 错误直接返回给了发信程序，因此服务器判断的是程序自己的地址。请让程序在端口 587 上登录，那里通常不做此类检查。
    .sender-admin = 请在公共黑名单中查询该 IP 地址，并检查其反向 DNS。然后请收件方的 postmaster 解除阻止。
    .recipient-admin = 如果需要这些邮件，请允许此服务器。

## Message

smtputf8-not-offered = 国际化地址被拒
    .happened = 途中有服务器无法处理含中文等非 ASCII 字符的地址或邮件头（不支持 SMTPUTF8）。
    .outlook = 只有去掉这些字符后重发才有用。
    .sender = 您自己和每位收件人都请使用由普通字母（a 到 z）组成的地址。请重新输入，因为粘贴的地址可能含有不可见字符。
    .sender-admin = 如果地址已是普通字母，请让发信程序对邮件头进行编码。在 Postfix 中，设置 smtputf8_enable = no 即不再请求 SMTPUTF8。
    .recipient-admin = 请在邮件服务器上开启 SMTPUTF8。

header-too-large = 邮件头过长
    .happened = 邮件头中有一行超过了收信服务器允许的长度。多次往复回复或收件人很多时会出现这种情况。
    .outlook = { outlook-changed }
    .sender = 请新写一封邮件，不要回复旧会话。在 Outlook 中，请用 HTML 而不是 RTF 格式发送。
    .sender-admin = 请查明邮件头过长的原因，并让发信程序将其缩短或删除。

message-id-invalid = Message-ID 缺失或格式有误
    .happened = 邮件没有有效的 Message-ID 邮件头。这是生成它的程序的缺陷。
    .outlook = { outlook-after-fix }
    .sender-admin = 请让程序添加一个形如 <unique@your-domain> 的纯 ASCII Message-ID。Postfix 可用 always_add_missing_headers = yes 自动补上。

from-header-invalid = From 邮件头缺失或格式有误
    .happened = 邮件的 From 邮件头中不是恰好一个有效地址。
    .outlook = { outlook-after-fix }
    .sender-admin = 请按 RFC 5322 的要求，让发信程序只写一个 From 邮件头，且只含一个地址。带逗号或 @ 的名称必须加引号。
    .sender = 请检查邮件客户端中您的显示名是否含有逗号等标点。

header-repeated = 邮件头重复
    .happened = 邮件中多次出现了只允许出现一次的邮件头（RFC 5322）。这是生成它的程序的缺陷。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在退回的邮件中找出重复的邮件头。通常是脚本设置了某个邮件头，而邮件库或插件又添加了一次；请去掉其中一个。

duplicate-message = 因重复而被拒收
    .happened = 服务器称已收到过同一封邮件。第一封很可能已经送达。
    .outlook = { outlook-changed }
    .sender = 请询问收件人是否已收到。如果没有，请新写一封邮件，因为“重新发送”可能沿用原来的标识。
    .sender-admin = 如果不同的邮件都出现此问题，请确认程序为每封邮件生成各自的 Message-ID。

bare-line-ends = 邮件的行尾有误
    .happened = 邮件中有单独的换行符。邮件的每一行都必须以回车加换行（CRLF）结尾。
    .outlook = { outlook-after-fix }
    .sender-admin = 请让发信程序或设备以 CRLF 结束每一行，或用 base64 编码正文。扫描仪和传真服务器可能需要更新固件。

line-too-long = 某一行过长
    .happened = 邮件中有一行超过 998 个字符，这是不允许的。
    .outlook = { outlook-after-fix }
    .sender-admin = 请让发信程序对长行折行，或用 quoted-printable 或 base64 编码正文。常见原因是 HTML 写在了一行里。
    .recipient-admin = 如果发件人不愿修改，而您又需要这些邮件，请提高或取消您的服务器对行长度的限制。

date-implausible = 邮件日期有误
    .happened = 邮件的日期过于超前或滞后，过滤器将其视为垃圾邮件的迹象。
    .outlook = { outlook-after-fix }
    .sender = 请校正发信的电脑、手机或扫描仪的日期、时间和时区。然后重新撰写邮件，因为保存的副本可能仍带有旧日期。

subject-missing = 邮件没有主题
    .happened = 该服务器不接收主题为空的邮件。
    .outlook = { outlook-changed }
    .sender = 请为邮件填写主题后重新发送。如果是扫描仪或程序发出的，请在其邮件设置中设定主题。

blind-copies-refused = 密送邮件被拒收
    .happened = 该服务器或邮件列表不接收仅以密送方式到达的邮件。
    .outlook = { outlook-changed }
    .sender = 请把此地址填入收件人或抄送。如果收件人之间不能互见，请分别发送。

unsubscribe-missing = 群发邮件无法退订
    .happened = 该服务器只接收收件人可以轻松退订的群发邮件，而此邮件没有提供可用的退订方式。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在发信服务中开启一键退订，使其添加 List-Unsubscribe 和 List-Unsubscribe-Post 邮件头（RFC 8058）并用 DKIM 签名。正文中也请加入退订链接。

international-mailbox-converted = 国际化地址被转换
    .happened = 收件人的服务器不支持 SMTPUTF8，因此发信服务器把 @ 之前的部分写成了编码形式（xn--…），而没有邮箱叫这个名称。原本的地址可能没有问题。
    .outlook = { outlook-after-fix }
    .sender = 请向收件人索取由普通英文字母（a 到 z）组成的地址。
    .sender-admin = 请让服务器不再转换 @ 之前的部分。在 Exim 中对应 utf8_downconvert。
    .recipient-admin = 请在邮件服务器上开启 SMTPUTF8。

smtputf8-not-requested = 程序未声明使用国际化地址
    .happened = 地址的 @ 之前有带重音的字母或非拉丁文字。只有发信程序先请求 SMTPUTF8，服务器才接受这类字符，而这台服务器答复说无法识别该命令。
    .outlook = { outlook-after-fix }
    .sender-admin = 请让程序在 MAIL 命令中请求 SMTPUTF8，或将其邮件库更新到会这样做的版本。
    .sender = 在此之前，请使用由普通英文字母（a 到 z）组成的地址。

header-malformed = 邮件头缺失或格式有误
    .happened = 邮件头违反了邮件规范（RFC 5322），因此被收信服务器拒收。这是生成它的程序的缺陷。
    .outlook = { outlook-after-fix }
    .sender-admin = 请检查邮件头。Date、From 和 Message-ID 须各有一个且不能重复，To 和 Cc 中的地址须有效（To 行为空也是错误），名称和主题中的非 ASCII 文字须经过编码。
    .sender = 请改用其他邮件客户端或网页邮箱发送。

too-many-attachments = 附件过多
    .happened = 邮件的附件数量超过了收件方接受的上限。
    .outlook = { outlook-changed }
    .sender = 请把文件打包成一个 zip，或用链接分享。

virus-found = 发现病毒
    .happened = 杀毒程序在邮件或附件中发现恶意软件，已将其拒收。
    .outlook = { outlook-changed }
    .sender = 请勿重发该文件。请对文件和电脑进行杀毒，并告知 IT 人员。
    .sender-admin = 如果文件没有问题，请向收件方管理员报告误报，并用其他方式分享。

attachment-refused = 附件类型被拒
    .happened = 收件方不接受这类附件。程序、脚本、带宏的文件和带密码的压缩包常被阻止，放在 zip 里也一样。
    .outlook = { outlook-changed }
    .sender = 请去掉附件改用链接分享，或以 PDF 等其他格式发送。

phishing-suspected = 被当作网络钓鱼
    .happened = 收件方的过滤器把此邮件当成了网络钓鱼或欺诈。
    .outlook = { outlook-changed }
    .sender = 请删除文字与目标不符的链接、短链接以及索要密码或付款的内容，然后重发。
    .sender-admin = 请确认 SPF、DKIM 和 DMARC 均通过，且账号未被盗用。

quarantined = 已被隔离
    .happened = 收件方的垃圾邮件过滤器已将此邮件隔离。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请从隔离区释放此邮件；如果需要这些邮件，请允许该发件人。
    .sender = 请通过其他方式请收件人查看隔离区。

too-large-to-send = 超过发件方自己的大小上限
    .happened = 邮件超过了发件人自己的邮件系统允许此账号发送的大小。
    .outlook = { outlook-smaller }
    .sender = { share-as-link }
    .sender-admin = 如果需要发送这样的邮件，请调高服务器的上限（Postfix 中为 message_size_limit）或邮箱的最大发送大小。

message-too-large = 邮件过大
    .happened = 邮件超过了途中某台服务器接受的大小。
    .outlook = { outlook-smaller }
    .sender = { share-as-link }
    .recipient-admin = 如果需要接收这样的邮件，请在拒收它的服务器上调高大小上限。

encoding-not-supported = 不支持的编码
    .happened = 收信服务器无法接收以这种方式编码的邮件，也无法转换。
    .outlook = { outlook-after-fix }
    .sender-admin = 请让发信程序使用 UTF-8，并以 quoted-printable 或 base64 编码。
    .sender = 请以纯文本或 HTML 格式新写一封邮件重发。

message-malformed = 邮件格式有误
    .happened = 收信服务器无法理解邮件的结构。
    .outlook = { outlook-after-fix }
    .sender-admin = 请检查生成它的程序：MIME 分隔符、编码、邮件头和行尾。
    .sender = 请新写一封邮件而不要转发旧邮件，或从网页邮箱发送。

taken-for-spam = 被当作垃圾邮件
    .happened = 收件方的垃圾邮件过滤器拒收了此邮件。过滤器会综合考量措辞、链接和发件人的信誉。
    .outlook = { outlook-changed }
    .sender = 请试发一封不带链接、图片和附件的简短邮件。如果能送达，请收件人把您加入安全发件人。
    .sender-admin = 请确认 SPF、DKIM 和 DMARC 均通过，且服务器和链接中的域名都不在黑名单中。
    .recipient-admin = 请查看命中了哪条规则；如果需要这些邮件，请允许该发件人。

## Rate

greylisted = 被灰名单暂缓
    .happened = 收信服务器会先拒绝陌生的发件人，等再次尝试时才接收（灰名单）。这通常需要几分钟。
    .outlook = { outlook-later }
    .sender = 如果邮件被退回，请过一刻钟再发。地址没有问题。
    .sender-admin = 如果始终无法送达，请确认服务器会重试，且每次都使用相同的 IP 地址和发件人地址。

recipient-receiving-too-fast = 收件人收到的邮件过多
    .happened = 收件人邮箱的收信速度超过了服务商的限制，因此暂时拒收更多邮件。地址没有问题。
    .outlook = { outlook-later }
    .sender = 请等待一小时以上再重发。如果是您的程序在向此地址发信，请降低其频率。
    .recipient-admin = 如果反复出现，请查明是什么在向该邮箱大量发信。

too-many-recipients = 收件人过多
    .happened = 邮件的收件人数超过了服务器一次接受的数量。
    .outlook = 减少每次的收件人数即可。
    .sender = 请把收件人分到几封邮件中，或使用邮件列表。
    .sender-admin = 请减少每次投递的收件人数，并且每次只发往一个域名。

too-many-connections = 连接过多
    .happened = 发信服务器建立的连接数或单个连接的发信量超过了收信服务器的限制。
    .outlook = { outlook-later }
    .sender-admin = 请减少到此服务商的并发连接数和每个连接的邮件数。在 Postfix 中对应 smtp_destination_concurrency_limit。队列中的邮件会自动重试。
    .sender-admin-2 = 请让程序通过一个连接逐封发送（连接池），发完后关闭连接。然后重发。

put-off-by-policy = 被有意推迟
    .happened = 收信服务器有意推迟了此邮件，服务器对陌生或大量发信的发件人常会这样做。它没有说明原因。
    .outlook = { outlook-later }
    .sender = { try-later }
    .sender-admin = 如果情况持续，请放慢向该服务商的发信速度，并检查反向 DNS、SPF、DKIM 和黑名单。

sending-too-fast = 短时间内邮件过多
    .happened = 此发件人在短时间内发来的邮件过多，服务器正在暂缓接收。
    .outlook = { outlook-later }
    .sender-admin = 请放慢向该服务商的发信速度，让队列自行重试。如果发信量出乎意料，请检查是否有账号被盗用。
    .sender-admin-2 = 此上限来自您自己的服务器或服务。如果这样的发信量属于正常，请在那里提高上限或更正相应规则。
    .sender = 请等待几小时，并减少每次的收件人数。

## Permission

mta-sts-failed = 收件方的 MTA-STS 策略不符
    .happened = 收件人的域名发布了 MTA-STS 策略，但其邮件服务器或证书不符合该策略，因此发信服务器没有投递。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请在策略文件中列出当前的 MX 名称，为每台服务器配置与其名称相符的有效证书，并更改 _mta-sts DNS 记录中的 id。
    .sender = { tell-recipient }

dane-failed = 收件方的 DANE 或 DNSSEC 记录有误
    .happened = 收件方服务器的证书与其 DNS 中的 TLSA 记录（DANE）不符，或该域名的 DNSSEC 签名无效。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请按当前的证书和主机名更新 TLSA 记录，并检查域名的 DNSSEC 信任链。
    .sender-admin = 如果发往其他域名也失败，问题就出在您自己服务器的 DNS 解析器，它必须验证 DNSSEC。
    .sender = { tell-recipient }

client-certificate-refused = 发件服务器的证书未被接受
    .happened = 收件服务器要求发件服务器提供有效的 TLS 证书，但没有收到可接受的证书。
    .outlook = { outlook-after-fix }
    .sender-admin = 请为发件服务器配置公共证书颁发机构签发的有效证书及完整证书链，并在出站连接时出示（Postfix：smtp_tls_chain_files）。
    .recipient-admin = 请告知发件方的邮件管理员，证书需要使用哪个名称和哪家颁发机构。

outgoing-certificate-invalid = 程序不信任自己的邮件服务器
    .happened = 发信程序不接受其发件（SMTP）服务器的 TLS 证书，因此邮件并未发出。这与收件人无关。
    .outlook = { outlook-after-fix }
    .sender-admin = 设置中的服务器名称不在其证书上。如果证书属于您的服务商，请填写证书上的名称，不要用别名、localhost 或 IP 地址。
    .sender-admin-5 = 如果证书属于您的主机商或无关的第三方，说明外发邮件被重定向了。请让主机商取消重定向（cPanel 中的“SMTP restrictions”），并且不要向那里发送您的密码。
    .sender-admin-2 = 请续订服务器的证书，并重启服务器以使用新证书。同时检查发信机器的时钟及其信任的证书颁发机构列表。
    .sender-admin-3 = 请使用证书上的服务器名称，并确认证书未过期。
    .sender-admin-4 = 如果证书是自签名的或由您自己的机构签发，请把它加入程序信任的证书。否则请确认服务器发送了完整的证书链，且程序的根证书是最新的。检查邮件的杀毒软件也可能替换证书。请勿关闭证书校验。

tls-mode-mismatch = 端口与加密方式不符
    .happened = 一方一开始就使用加密（TLS），另一方却没有，因此双方无法通信。设置中的加密方式与端口不符。这与收件人无关。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在端口 587 或 25 上使用 STARTTLS，或在端口 465 上使用全程 TLS。在许多程序中，“SSL”“TLS”或“secure: true”指全程加密，因此端口 587 须关闭此项，端口 465 须开启。
    .sender-admin-2 = 使用端口 465 上的中继时，Postfix 需要 smtp_tls_wrappermode = yes，Exim 需要 protocol = smtps。

outgoing-tls-failed = 程序无法与自己的邮件服务器加密连接
    .happened = 发信程序与其发件（SMTP）服务器未能建立加密连接，因此邮件并未发出。这与收件人无关。
    .outlook = { outlook-after-fix }
    .sender-admin = 请让程序中的端口与加密方式相符：587 配 STARTTLS，465 配全程 TLS。
    .sender-admin-2 = 请确认程序支持 TLS 1.2 或更高版本并信任服务器的证书，且中间没有杀毒软件或防火墙干预。
    .sender-admin-3 = 如果这是不提供加密的本地服务器，请在程序中关闭加密，或为服务器配置证书。

certificate-invalid = 服务器的证书无效
    .happened = 应接收此邮件的服务器的 TLS 证书已过期、不受信任或名称不符，因此连接已放弃。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请按 MX 记录给出的名称续订证书，并连同完整的证书链一起安装。

recipient-lacks-tls = 收件方服务器不提供加密
    .happened = 发件方只通过 TLS 向此域名投递，而收件人的服务器不提供 TLS。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请在邮件服务器上配置有效证书并开启 STARTTLS。
    .sender-admin = 如果此域名不需要加密，请放宽强制 TLS 的规则或连接器。

tls-handshake-failed = 加密连接失败
    .happened = 两台服务器未能协商出加密（TLS）连接。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请确认服务器以可用的证书提供 TLS 1.2 或更高版本，且没有防火墙干扰 STARTTLS。
    .sender-admin = 如果发往其他域名的邮件也失败，请更新您自己服务器的 TLS 库和设置。
    .sender-admin-2 = 如果您的服务器对此发件人或此域名强制使用 TLS，对方服务器可能过旧而无法支持。如果邮件允许不加密发送，请对此域名取消强制要求。

tls-required = 需要加密
    .happened = 服务器只通过加密（TLS）连接接收邮件，而发件方没有使用加密，或所用版本过旧。
    .outlook = { outlook-after-fix }
    .sender-admin = 请为外发邮件开启 TLS 1.2 或更高版本：端口 587 或 25 用 STARTTLS，端口 465 从一开始就用 TLS。
    .sender-admin-2 = 在 Postfix 中，请设置 smtp_tls_security_level = may，使用中继时则设为 encrypt。如果已开启 TLS，请在日志中查找不受信任的证书。
    .sender = 在邮件客户端中，请将发件服务器的连接安全性设为 STARTTLS。

outside-senders-refused = 此地址不接收外部邮件
    .happened = 此群组或邮箱只接收本组织内部人员或已登记发件人的邮件。
    .outlook = { outlook-after-fix }
    .recipient-admin = 如果需要外部邮件，请为此地址允许外部发件人。
    .recipient-admin-2 = 在 Exchange 中，此设置位于组的“传递管理”或邮箱的“邮件传递限制”下。
    .sender = 请群组所有者为您放行，或直接写给其中的成员。

sender-must-confirm = 发件人需要确认邮件
    .happened = 收件人的过滤器会扣留陌生人的邮件，直到发件人确认它由真人所写。
    .outlook = { outlook-after-fix }
    .sender = 如果这封邮件确是您发的，请按通知的说明确认。真正的确认不会索要您的密码。如果不是您发的，请忽略该通知。
    .recipient = 请把发件人加入过滤器的允许名单。

sender-not-on-allowed-list = 只有已登记的发件人才能发信
    .happened = 此地址只接收特定发件人的邮件，而该发件人不在其中。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请将该发件人加入此地址允许的发件人。
    .recipient-admin-2 = 在 Exchange 中，此设置位于“传递管理”或“邮件传递限制”下。
    .sender = 请向此地址的所有者申请发信权限。

moderator-refused = 被审核人拒绝
    .happened = 发往此地址的邮件需要人工批准，而此邮件未获批准。
    .outlook = { outlook-changed }
    .recipient = 审核人可以说明原因，也可以批准新的邮件。
    .sender = 请向审核人或列表所有者询问需要修改什么。

group-unavailable = 群组不对您开放或不存在
    .happened = 要么该群组不允许此发件人发帖，要么没有这个名称的群组。服务商未说明是哪一种。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请在群组设置中，让“哪些人可以发帖”包含此发件人。对外部发件人应选“网络上的任何人”。
    .sender = 请检查群组地址的拼写，并请其所有者允许您发帖。

not-a-list-member = 只有成员才能发信
    .happened = 此邮件列表只接收成员的邮件，而发件人的地址不是成员。
    .outlook = { outlook-after-fix }
    .sender = 请用加入时的地址发信，或先加入该列表。否则请向列表所有者申请许可。

mail-flow-rule = 被组织的规则拒收
    .happened = 管理员设置的邮件规则拒收了此邮件。该规则属于发出拒收答复的服务器所在的组织，通常是收件方。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请通过邮件跟踪找到该规则；如果需要这些邮件，请添加例外。
    .recipient-admin-2 = 在 Exchange 中，规则位于“邮件流 > 规则”下。
    .recipient-admin-3 = 在 Google Workspace 中，规则位于“Gmail > 合规性”下。
    .sender-admin = 如果是您自己的服务器拒收的，那就是您的规则。
    .sender = 请通过其他方式询问收件人，其策略允许什么。

refused-by-mailbox-filter = 被收件人自己的过滤器拒收
    .happened = 收件人在邮箱中设置的过滤器拒收了此邮件。对方没有看到它。
    .outlook = { outlook-changed }
    .recipient = 如果您想接收这些邮件，请在邮箱的过滤器设置中修改规则。
    .sender = 请阅读过滤器给出的原因并照做，或通过其他方式联系收件人。

refused-by-provider-filter = 被服务商的过滤器拒收
    .happened = 收件人的服务商按自己的规则拒收了此邮件，这些规则会综合考量内容和发件人的信誉。收件人无法对此进行设置。
    .outlook = { outlook-changed }
    .sender-admin = 请确认 SPF、DKIM 和 DMARC 均通过，且服务器和链接中的域名都不在黑名单中。如果一切正常，请把此报告发给该服务商的 postmaster。
    .sender = 请试发一封不带链接、签名图片和附件的简单邮件。

discarded-by-rule = 被服务器丢弃
    .happened = 写下此日志的服务器有意丢弃了邮件，且没有通知任何人。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在服务器配置中查找丢弃此邮件的规则，例如 Postfix 的 DISCARD 动作、Exim 的 :blackhole:，或指向 /dev/null 的别名。

deleted-from-queue = 已从队列中删除
    .happened = 邮件仍在等待时被管理员或脚本从队列中删除。服务器没有发送退信。
    .outlook = { outlook-after-fix }
    .sender-admin = 请查明是谁、为何清空了队列，并告知发件人需要重新发送。

held-in-queue = 在队列中被挂起
    .happened = 服务器已挂起这封邮件，在管理员放行之前不会尝试投递。
    .outlook = { outlook-after-fix }
    .sender-admin = 请检查挂起的原因。在 Postfix 中用 postsuper -H、在 Exim 中用 exim -Mt 放行；如不需要，可将其删除。

waiting-for-queue-run = 因设置而在队列中等待
    .happened = 发件服务器尚未尝试投递这封邮件。按其设置，此类邮件会留在队列中，直到队列被处理。
    .outlook = 服务器下次处理队列时，邮件就会发出。
    .sender-admin = 如果邮件不应等待，请用 exim -q 或 postqueue -f 处理队列，并检查 Exim 的 queue_smtp_domains 和 queue_domains，或 Postfix 的 defer_transports。

template-failed = 无法填充模板
    .happened = 发信服务无法根据模板生成邮件，因此没有发出任何内容。问题不在地址。
    .outlook = { outlook-after-fix }
    .sender-admin = 请修正模板，或传入错误中提到的值，然后重新发送。

refused-by-service = 被发信服务拦下
    .happened = 发信服务按其自身规则拦下了这封邮件。邮件从未到达收件人的服务器。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在该服务的活动日志中打开这封邮件，查看是哪条规则、限额或设置拦下了它，修正后重新发送。

domain-not-served = 服务器不负责此域名
    .happened = DNS 为收件人域名指定的服务器表示不接收该域名的邮件，因此拒绝中继。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请确认 MX 记录指向您当前的服务商，且该域名已在那里设为接受的域。
    .sender = 请检查 @ 之后的拼写。{ tell-recipient }

relay-denied = 中继被拒
    .happened = 一台服务器不肯把邮件转给另一个域名，而报告没有显示它属于哪一方。如果是发件人的服务器，则是缺少登录；如果是收件人的，则是没有为其域名做好配置。
    .outlook = { outlook-after-fix }
    .sender-admin = 如果是您自己的发件服务器，请让程序登录（端口 587 上的 SMTP 身份验证），或允许其 IP 地址中继。
    .recipient-admin = 如果是您 MX 记录中的服务器，说明它没有为您的域名做配置。请更正 MX 记录，或在该服务器上添加域名。
    .sender = 请在邮件客户端中勾选“我的发送服务器(SMTP)要求验证”。

server-trust-missing = Exchange 服务器互不信任
    .happened = 两台 Exchange 服务器无法相互验证身份。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在应答的接收连接器上开启 Exchange Server 身份验证，并确认没有自定义连接器覆盖对方服务器的 IP 地址，也没有防火墙过滤 SMTP 命令。

## Address

mail-loop-to-self = 域名的 MX 指回同一台服务器
    .happened = DNS 为收件人的域名指定了此服务器，但服务器不知道该域名属于自己，因而会把邮件循环转给自己。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请将该域名加入服务器自己的域名（Postfix 中为 mydestination 或 virtual_mailbox_domains），或更正 MX 记录。
    .recipient-admin-2 = 如果日志中有“greeted me with my own hostname”，说明两台不同的服务器用了同一个名称。这时请改为给其中一台更名。
    .sender = 请检查 @ 之后的拼写。

mail-loop = 邮件循环
    .happened = 邮件在服务器或邮箱之间循环传递，直到被其中一方终止。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请查找互相指向的转发规则、中继设置或连接器，并确认最后一台服务器把该域名当作自己的域名。
    .recipient-admin-2 = 在 Exchange 混合部署中，请确认邮箱存在于其中一侧，且域的类型正确。
    .sender = { tell-recipient }

stale-exchange-address = Outlook 使用了过时的内部地址
    .happened = 邮件发往了 Outlook 记住的旧 Exchange 内部地址。此人的邮箱此后已被迁移、重建或删除。
    .outlook = 删除记住的条目后重发即可。
    .sender = 请在 Outlook 中开始输入姓名，点击自动完成建议旁的 X 将其删除，再从通讯簿中选择此人。不要回复旧邮件，其中同样是旧地址。
    .sender-admin = 若要为所有人解决，请将旧地址作为 X500 代理地址添加到此人的邮箱。

domain-takes-no-mail = 域名不接收邮件
    .happened = @ 之后的域名存在，但声明不接收任何邮件（空 MX 记录）。
    .outlook = { outlook-never }
    .sender = 请检查 @ 之后的拼写，并向收件人询问其收信用的地址。
    .recipient-admin = 如果该域名应当接收邮件，请用真正的 MX 记录替换空 MX 记录。

dns-lookup-failed = 域名的 DNS 无响应
    .happened = 由于 DNS 没有响应，发信服务器无法查到收件人域名的邮件服务器。
    .outlook = { outlook-later }
    .recipient-admin = 请确认域名仍在注册期内，且其 DNS 服务器能返回 MX 记录。
    .sender-admin = 如果发往其他域名的邮件也失败，问题出在您自己服务器的 DNS 解析器。
    .sender = 请检查 @ 之后的拼写。

domain-has-no-mail-server = 域名没有邮件服务器
    .happened = DNS 中没有为 @ 之后的域名指定可用的邮件服务器（MX 记录）。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请为该域名添加 MX 记录，指向带 A 记录的主机名。
    .sender = 请检查 @ 之后的拼写：稍有偏差，往往就成了别人闲置的域名。

domain-expired = 收件人的域名已过期
    .happened = @ 之后的域名注册已到期，该域名下的任何人都收不到邮件。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请到注册商处续费该域名，并确认其 MX 记录已恢复。
    .sender = 请通过其他方式告知收件人。如果对方已弃用该域名，请索取新地址。

no-recipient-given = 邮件没有收件人
    .happened = 邮件提交时没有任何收件人，因此没有发给任何人。
    .outlook = { outlook-after-fix }
    .sender = 请在收件人、抄送或密送中至少填写一个地址后重新发送。如果是程序或表单发出的，请查明收件人为何为空。

recipient-not-resolved = 收件人不是邮件地址
    .happened = 发件人的邮件程序或服务器无法把某个收件人解析为邮件地址，因此邮件并未发出。它可能只是一个姓名、一个损坏的联系人，或是多个地址被当成了一个。
    .outlook = { outlook-after-fix }
    .sender = 请删除该收件人及其自动完成建议，再输入完整地址。在 Outlook 中请用分号分隔地址。
    .sender-2 = 如果每封邮件都这样失败，请确认邮件程序中有可以发信的账号。

return-address-not-valid = 退信地址已失效
    .happened = 该服务器只在它不久前签发的带标记退信地址（SRS 或 BATV）上接收退信和自动回复。此地址的标记缺失、被改动或已过期。对方的邮箱本身可能正常。
    .outlook = { outlook-never }
    .sender = 请向对方的常规地址重新写一封邮件，不要带 SRS0= 或 prvs= 之类的前缀。如果被拒的只是自动回复，则无需处理。
    .sender-admin = 请确认没有服务器改动地址的大小写，且普通邮件不是以空的退信路径发出的。

address-malformed = 地址格式有误
    .happened = 填写的收件人不是可用的邮件地址。
    .outlook = { outlook-never }
    .sender = 请重新输入地址。留意空格、全角字符、引号、逗号、连续的两个点、末尾的点，以及 @ 之后是否缺了内容。

address-unrouteable = 服务器找不到通往此地址的路由
    .happened = 发件人自己的服务器（Exim）找不到通往此地址的路由。多数情况下是域名不存在。也可能是服务器把该域名当成了本地域名，或缺少可用的 DNS 或处理外部邮件的路由器。
    .outlook = { outlook-after-fix }
    .sender = 请检查 @ 之后是否有拼写错误，然后发往更正后的地址。
    .sender-admin = 如果地址无误，请对它运行 exim -bt，查看各路由器的处理情况。请检查服务器的 DNS、本地域名和智能主机。

no-such-domain = 域名不存在
    .happened = 域名（地址中 @ 之后的部分）在 DNS 中不存在。
    .outlook = { outlook-never }
    .sender = 请检查 @ 之后是否有拼写错误，然后发往更正后的地址。
    .recipient-admin = 如果拼写无误，请确认域名未过期且 MX 记录齐全。
    .sender-admin = 如果拼写无误，且发往其他域名也失败，请检查您自己服务器的 DNS 解析器。

mailbox-abandoned-full = 邮箱已满且无人使用
    .happened = 收件人的邮箱已满，且长期无人使用。
    .outlook = 除非收件人重新使用此邮箱，否则重发无济于事。
    .recipient = 请登录后删除邮件或购买更多空间。
    .sender = 请通过其他方式询问收件人现在使用哪个地址。

mailbox-full = 邮箱已满
    .happened = 收件人的邮箱已满：存储配额已用完。
    .outlook = 等收件人腾出空间后重发即可。
    .recipient = 请删除旧邮件并清空回收站，或申请更多空间。
    .recipient-2 = 在此服务商处，账号的文件和照片也计入其中。
    .sender = 收件人可能并不知情，请通过电话或即时消息告知。

recipient-moved = 收件人已更换地址
    .happened = 收件人已不再使用此地址。
    .outlook = { outlook-never }
    .sender = 请从服务器的答复或收件人那里获取新地址，并更新您的联系人。

address-ambiguous = 地址对应多个邮箱
    .happened = 收件方目录中有多个条目使用此名称或地址，服务器无法选择。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请找出重复的条目，只在其中一个上保留该地址。
    .sender = 请向收件人询问完整的地址。

address-takes-no-mail = 此地址只用于发信
    .happened = 此地址只用于发信，不接收邮件。
    .outlook = { outlook-never }
    .sender = 请在它发给您的邮件中查找其他联系方式。

mailbox-inactive = 邮箱未在使用
    .happened = 邮箱存在，但处于不活跃状态，服务商已停止为其收信。
    .outlook = 在邮箱恢复使用之前，重发无济于事。
    .recipient = 请登录邮箱以重新激活，或请管理员处理。
    .sender = 请通过其他方式联系收件人，询问其现在使用哪个地址。

not-in-microsoft-directory = Microsoft 365 中没有此地址
    .happened = 收件人的 Microsoft 365 目录中不存在此地址。Microsoft 把这种情况写作“Access denied”，发件人并未被阻止。
    .outlook = { outlook-never }
    .sender = { check-spelling }
    .recipient-admin = 如果此地址应当存在，请确认它已同步到 Microsoft 365。对于位于别处的邮箱或公用文件夹，请将接受的域设为“内部中继”。

no-such-mailbox = 地址不存在
    .happened = 此地址不存在。
    .outlook = { outlook-never }
    .sender = { check-spelling }
    .sender-2 = 如果看起来无误，请通过电话或即时消息向收件人询问其当前地址。
    .recipient-admin = 如果该邮箱应当存在，请确认此服务器能识别它：检查用户和别名列表，以及域名的类型是否设置正确。在 Postfix 中，虚拟邮箱的域名不能同时列在 mydestination 中。
    .sender-admin = 如果从别处能发到此地址，说明您自己的服务器把其域名当成了本地域名，从未询问收件人的服务器。请在您的服务器上删除该域名，或将其邮件路由设为远程。
    .recipient-admin-2 = 每个域名都必须接收发给 postmaster 的邮件。请将该地址添加为邮箱或别名。
    .recipient-admin-3 = 如果该地址应当存在（例如您已对外公布），请创建相应的邮箱或别名。

mailbox-locked = 邮箱正忙
    .happened = 暂时无法打开收件人的邮箱。它可能被其他程序锁定，或正在迁移。
    .outlook = { outlook-later }
    .sender = { try-later }
    .recipient-admin = 如果情况持续，请查找残留的锁文件或卡住的邮箱迁移。

mailbox-disabled = 邮箱已停用
    .happened = 邮箱存在，但已停用或暂停。此人可能已离职，或账号已欠费。
    .outlook = 在邮箱重新启用之前，重发无济于事。
    .recipient-admin = 如果邮箱仍应使用，请重新启用并检查其许可证。
    .sender = 请通过其他方式联系收件人，询问该用哪个地址。

mailbox-unavailable = 地址不存在或已注销
    .happened = 收信服务器上没有此地址的可用邮箱。它从未存在过，或已被注销。
    .outlook = { outlook-never }
    .sender = { check-spelling }
    .sender-2 = 如果看起来无误，请通过电话或即时消息向收件人询问其当前地址。

## Server

outgoing-server-name-unknown = 找不到发件服务器的名称
    .happened = 所设置的发件（SMTP）服务器名称无法在 DNS 中查到，因此邮件并未发出。这与收件人无关。
    .outlook = { outlook-after-fix }
    .sender-admin = 请检查设置中的服务器名称。只能填写名称本身，不能有拼写错误、引号、空格、端口或 smtp:// 之类的前缀。
    .sender-admin-2 = 如果名称无误，请确认发信的机器上或其容器内的 DNS 正常。

outgoing-connection-closed = 自己的服务器关闭了连接
    .happened = 程序已连上自己的发件服务器，但服务器在邮件传完之前关闭了连接。
    .outlook = { outlook-later }
    .sender-admin = 服务器会关闭长时间空闲的连接。请让程序为每批邮件新建连接，或在使用旧连接前先测试，然后重新发送。
    .sender-admin-2 = 如果新连接也失败，请查看服务商的状态页面或服务器日志。

outgoing-server-unreachable = 程序无法连接其邮件服务器
    .happened = 发信程序无法连接自己的发件（SMTP）服务器，因此邮件并未发出。
    .outlook = { outlook-after-fix }
    .sender-admin-6 = 密码或证书被拒时，PHPMailer 也会这样报错。请将 SMTPDebug 设为 2，查看真正的错误。
    .sender-admin = 程序尝试连接的是本机（localhost），而那里没有邮件服务器应答。请填写真正的服务器名称，并确认程序加载了这些设置。在容器中，localhost 指容器本身。
    .sender-admin-7 = 大多数主机商、云服务商和网络运营商会封锁出站端口 25。请向您的服务商申请开放，或在端口 587 上登录中继服务器发信。
    .sender-admin-2 = 请检查程序中的服务器名称和端口：587 配 STARTTLS，465 配全程 TLS。
    .sender-admin-3 = 请确认邮件服务器正在运行并监听该端口。程序没有获得设置时会尝试连接 localhost，而那里往往没有邮件服务器。
    .sender-admin-4 = 请确认没有防火墙封锁该端口。许多主机商、云服务商和网络运营商会封锁外发邮件端口（尤其是 25），申请后才开放；有些服务也监听 2525。
    .sender-admin-5 = 系统本身禁止了此连接。若使用 SELinux，请允许 Web 服务器建立连接（httpd_can_sendmail 和 httpd_can_network_connect）。

no-way-to-send = 发信的机器未配置邮件功能
    .happened = 程序把邮件交给了本机的邮件系统，但该系统不存在或不允许向互联网发信。邮件并未发出。
    .outlook = { outlook-after-fix }
    .sender-admin = 请让程序使用用户名和密码，通过服务商的 SMTP 服务器或发信服务发信。
    .sender-admin-2 = 或者为本机的邮件服务器配置智能主机。Debian 上的 Exim 请运行 dpkg-reconfigure exim4-config。PHP 请检查 sendmail_path。

local-filter-down = 邮件过滤器未正常工作
    .happened = 邮件服务器的垃圾邮件或病毒过滤器没有响应，因此服务器无法接收邮件。
    .outlook = { outlook-later }
    .recipient-admin = 请确认过滤服务（milter、Amavis、Rspamd 或 ClamAV）正在运行，并查看其日志。

address-being-verified = 地址仍在核实中
    .happened = 收件方的网关正在向后端服务器查询此地址是否存在，尚未得到答复。
    .outlook = { outlook-later }
    .sender = { try-later }
    .recipient-admin = 如果情况持续，请确认网关能连接邮箱服务器来核实地址。

server-disk-full = 服务器空间不足
    .happened = 收信服务器的磁盘空间或内存不足。这是整台服务器的问题，而不只是这一个邮箱。
    .outlook = { outlook-later }
    .recipient-admin = 请在存放邮件队列和日志的卷上腾出空间。服务器在磁盘远未满时就会停止收信。
    .recipient-admin-2 = 如果空间足够，请检查邮件大小上限。可用空间不足 message_size_limit 的 1.5 倍时，Postfix 会拒收所有邮件。

connection-refused = 服务器拒绝连接
    .happened = 应接收收件人邮件的主机拒绝了连接。那里没有邮件服务器在监听，或防火墙挡住了发件方。
    .outlook = { outlook-later }
    .recipient-admin = 请确认邮件服务器正在运行并监听端口 25，防火墙允许发件方进入，且 MX 记录指向它。
    .sender = 请检查 @ 之后的拼写。如果事情紧急，请通过其他方式联系收件人。
    .sender-admin = 如果发往其他域名也失败，说明您自己的防火墙或服务商封锁了出站端口 25。

connection-dropped = 连接中断
    .happened = 邮件尚未传完，服务器之间的连接就已断开或超时。
    .outlook = { outlook-later }
    .recipient-admin = 如果反复出现，请查看当时的服务器日志，并检查是否有防火墙在检测 SMTP。
    .sender-admin = 如果只有大邮件失败，请检查网络路径的 MTU。如果刚连接就断开，发信 IP 地址可能已被阻止。

connection-timed-out = 服务器无响应
    .happened = 收件人的邮件服务器没有响应。它已宕机，或途中有设备阻断了连接。
    .outlook = { outlook-later }
    .recipient-admin = 请确认邮件服务器正在运行，端口 25 可从外部访问，且 MX 记录指向它。
    .sender-admin = 如果发往所有域名都超时，说明您的防火墙、网络运营商或云服务商封锁了出站端口 25。请申请开放，或通过端口 587 上的中继发信。
    .sender = 请检查 @ 之后的拼写。如果事情紧急，请通过其他方式联系收件人。

commands-out-of-order = 服务器之间沟通有误
    .happened = 服务器无法理解发件方的某条命令，或命令的顺序不对。
    .outlook = { outlook-after-fix }
    .sender-admin = 请查看发信程序日志中的 SMTP 会话；真正的原因往往是更早的一次拒绝。确认程序以 EHLO 开场并等待每条答复，且没有防火墙改写 SMTP。
    .sender-admin-2 = 语法错误往往说明发件人或某个收件人的地址为空或格式有误。请检查传给程序的地址。

delivery-program-failed = 投递程序出错
    .happened = 收件方服务器把此地址的邮件交给某个程序（如过滤器或工单系统），而该程序出错了。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请手动运行别名或转发文件中的程序，并检查其路径、权限和日志。
    .sender = { tell-recipient }

mailbox-not-writable = 无法写入邮箱
    .happened = 收信服务器已接收邮件，但无法将其存入邮箱。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请检查邮箱的所有者和权限，并确认其磁盘或数据库已挂载且状态正常。
    .sender = { tell-recipient }

server-misconfigured = 服务器配置有误
    .happened = 应答的邮件服务器配置有误，或无法访问自己的用户列表。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请查看此报告发出时的邮件服务器日志，其中会指出有误的设置、查找表或转发。
    .recipient-admin-2 = 有一个查找表无法读取。请检查其路径和权限。在 Postfix 中，请用 postmap 生成其 .db 文件，别名表则用 newaliases。
    .sender = { tell-recipient }

server-busy = 服务器繁忙或暂时停机
    .happened = 收信服务器目前过载或暂停服务。
    .outlook = { outlook-later }
    .sender = { try-later }
    .recipient-admin = 如果持续数小时，请检查邮件服务和服务器负载。

## General

sender-checks-failed = 发件人未通过验证
    .happened = 收信服务器无法确认邮件确实来自发件人的域名。
    .outlook = { outlook-after-fix }
    .sender-admin = 如果发送它的服务是您的，请确认 SPF、DKIM 和 DMARC 已涵盖该服务。
    .sender-admin-2 = { check-forgery }
    .sender = 请用您平时的邮件账号发信，不要经由其他服务或转发。

sender-refused = 发件人被拒
    .happened = 收信服务器不接收此发件人或其服务器的邮件，且没有说明原因。
    .outlook = { outlook-after-fix }
    .sender-admin = 请检查发件人的地址和域名、服务器的反向 DNS 以及公共黑名单。如果一切正常，请向收件方的 postmaster 询问原因。
    .recipient-admin = 如果需要这些邮件，请允许此发件人。

content-refused = 内容被拒
    .happened = 过滤器因邮件中的某些内容而拒收，但没有说明是什么。
    .outlook = { outlook-changed }
    .sender = 请试发一封不带链接和附件的简单邮件，文件改用链接分享。
    .recipient-admin = 请查看是哪个过滤器拒收的；如果需要此邮件，请放行。

server-unreachable = 无法连接服务器
    .happened = 无法连接收件人的邮件服务器。
    .outlook = { outlook-later }
    .recipient-admin = 请确认邮件服务器正在运行，端口 25 可从外部访问，且 MX 记录指向它。
    .sender = 请检查 @ 之后的拼写。如果事情紧急，请通过其他方式联系收件人。
    .sender-admin = 如果发往其他域名的邮件也失败，请检查 DNS 和出站防火墙。

time-ran-out = 多次尝试后仍未送达
    .happened = 发信服务器反复尝试，仍未能把邮件交给收件人的服务器。报告未说明每次尝试遇到了什么问题。
    .outlook = { outlook-later }
    .recipient-admin = 请确认邮件服务器当时在运行且可以访问，MX 记录也正确。
    .sender-admin = 发信服务器的日志或邮件跟踪会显示每次尝试的错误。
    .sender = 请检查 @ 之后的拼写。如果事情紧急，请通过其他方式联系收件人。

temporary-fault = 服务器暂时故障
    .happened = 收信服务器因暂时的问题推迟了此邮件，并要求稍后再试。
    .outlook = { outlook-later }
    .sender = { try-later }
    .recipient-admin = 如果持续数小时，请查看此报告发出时的邮件服务器日志。

server-fault = 服务器故障
    .happened = 收件方的邮件系统自身出现了故障。
    .outlook = { outlook-later }
    .recipient-admin = 请查看此报告发出时的邮件服务器日志。
    .sender = 如果再次发生，请通过其他方式告知收件人，并转交此报告。

refused-by-policy = 被策略拒收
    .happened = 应答的服务器上有一条规则不允许此邮件。答复未说明是哪条规则。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请在服务器日志中查看是哪条策略拒收的；如果需要这些邮件，请允许该发件人。
    .sender-admin = 请先排除己方的原因：检查 SPF、DKIM、DMARC 和反向 DNS，并确认服务器不在任何黑名单中。
    .sender = 请试发一封不带链接和附件的简单邮件。如果仍然失败，请通过其他方式把此报告转交收件人。

not-stated = 未说明原因
    .happened = 报告没有说明原因。
    .outlook = 报告未说明重发是否有用。
    .sender-admin = 请在邮件服务器的日志或邮件跟踪中查找此邮件，其中有完整的答复。
    .sender = 请检查地址后再试一次。如果仍然失败，请通过其他方式联系收件人。

not-recognised = 无法识别的措辞
    .happened = Bouncelens 无法识别这段措辞。
    .outlook = { outlook-unknown-help }
    .sender-admin = 请阅读服务器的原话，其中可能说明了该怎么做。如果没有，请搜索这段话，或询问该服务器的管理员。
    .sender = 如果事情紧急，请致电收件人或询问其他地址。

mailbox-store-unreachable = 邮箱存储没有应答
    .happened = 收件人的邮件服务器已接收邮件，但无法连接负责把邮件存入邮箱的程序（LMTP，通常是 Dovecot）。
    .outlook = { outlook-later }
    .recipient-admin = 请确认邮箱存储正在运行且已开启 LMTP，并监听邮件服务器所用的套接字或地址和端口。它自己的日志会说明停止的原因。

relay-wants-sign-in = 外发中继要求登录
    .happened = 发信的机器没有登录，也不在允许列表中，因此发件人自己的外发服务器或中继没有转发这封邮件。
    .outlook = { outlook-after-fix }
    .sender-admin = 请让发信服务器登录中继（端口 587 的 SMTP 身份验证），或将其 IP 地址加入允许中继的列表。
    .sender-admin-2 = 如果已设置密码，说明服务器没有使用它。在 Postfix 中，请检查 smtp_sasl_auth_enable，并确认 sasl_passwd 中的名称和端口与 relayhost 完全一致。

forwarding-breaks-checks = 转发导致发件人验证失败
    .happened = 收件人的服务器把邮件转发到另一个邮箱，但转发服务器无权代表发件人的域名发信，因此被拒绝。发件人自己的记录无需更改。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请让转发服务器改写退信地址（SRS），保持 DKIM 签名完整，并尽可能添加 ARC 封印。
    .recipient = 请改为让另一个邮箱代收您的邮件，或直接告知对方那个地址。

forwarder-blocked = 转发服务器被屏蔽
    .happened = 收件人的服务器把邮件转发到另一个邮箱，而该邮箱的服务商屏蔽了这台转发服务器。发件人的服务器并未被屏蔽。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请在转发前过滤垃圾邮件，检查转发服务器的反向 DNS，并请该服务商或其屏蔽列表解除屏蔽。

mailbox-store-lacks-smtputf8 = 收件人的系统无法保存国际化邮件
    .happened = 收件人的服务器接收了地址或邮件头含国际字符的邮件，但其后端系统不支持 SMTPUTF8。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请在接收服务器上停止提供 SMTPUTF8（Postfix 中设 smtputf8_enable = no），或在后端系统中启用它。
    .sender = 在此之前，请在姓名、地址和主题中只使用英文字母后重新发送。
    .sender-admin = 如果地址不含国际字符，说明某个邮件头含有未编码的非 ASCII 文本。请让发信程序对其编码（RFC 2047）。

own-server-claims-domain = 己方服务器把该域名当作本地域名
    .happened = 发件人自己的服务器在本机查找这个邮箱，没有找到。它从未询问收件人的服务器，因此地址可能是正确的。
    .outlook = { outlook-after-fix }
    .sender-admin = 如果该域名的邮件托管在别处，请将其从本服务器的本地域名中移除（Postfix 的 mydestination、Exchange 的接受域、cPanel 的邮件路由）。如果托管在本机，请检查拼写或创建该邮箱。

own-relay-unreachable = 己方中继没有响应
    .happened = 发件人的服务器无法连接自己的中继或过滤器，邮件尚未离开发件人一方。此事与收件人无关。
    .outlook = { outlook-later }
    .sender-admin = 请检查中继或过滤器是否在运行、服务器设置中的名称和端口是否正确，以及是否被防火墙阻挡。

forwarding-breaks-dmarc = 转发导致 DMARC 验证失败
    .happened = 收件人的服务器把邮件转发到了另一个邮箱，后者按发件人域名的 DMARC 策略拒收了它。转发之后只有 DKIM 签名能通过该验证，而此邮件没有完好的签名。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请让转发服务器保持邮件原样，不加页脚或主题标记，并添加 ARC 签章。邮件列表须在 From 中使用自己的地址。改写退信地址（SRS）对此无效。
    .recipient = 请用另一个邮箱代收邮件，而不要转发，或把那个地址告诉对方。
    .sender-admin = 请为您域名的邮件添加 DKIM 签名，使其转发后仍能通过验证。请勿把转发服务器加入您的 SPF 记录。

alias-target-missing = 别名指向的地址已不存在
    .happened = 收件地址是别名、列表或转发地址，它把邮件转给了一个不存在的地址。发件人没有输错，列表的其他成员可能已收到邮件。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请在别名、列表或转发规则中更正或删除该条目。
    .recipient = 如果您设置了邮件转发，请更新转发的目标地址。
    .sender = { tell-recipient }

alias-domain-missing = 转发的目标域名不接收邮件
    .happened = 收件地址把邮件转给了另一个地址，而后者的域名不存在或不接收邮件。发件人没有输错。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请在别名、列表或转发规则中更正或删除该条目。
    .recipient = 如果您设置了邮件转发，请更新转发的目标地址。
    .sender = { tell-recipient }

receivers-dns-failing = 收信服务器的 DNS 无法工作
    .happened = 收信服务器无法在 DNS 中查询名称，因此拒绝了域名和服务器都正常的发件人。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请检查服务器的 DNS 解析器：确认它正在运行，防火墙放行其查询，且它没有拦截此名称。chroot 或容器中的 Postfix 有自己的 resolv.conf。

client-address-hidden = 服务器看到的发信方是私有地址
    .happened = 收信服务器判断的是一个私有 IP 地址，因此检查必然失败。可能是代理、路由器或 Docker 隐藏了发信方的真实地址，也可能是本地网络中的程序没有登录。
    .outlook = { outlook-after-fix }
    .recipient-admin = 如果外部邮件也显示此地址，请让真实地址传递过来：使用 PROXY 协议或主机网络，并关闭入站时的地址改写。请勿信任代理的地址，否则会形成开放中继。
    .sender-admin = 如果是您自己网络中的程序，请让它在端口 587 上登录。

outgoing-port-blocked = 发件人的服务器无法对外连接
    .happened = 发件人的服务器无法连接其他邮件服务器。它自己的防火墙、主机商或网络运营商封锁了出站端口 25，多数服务商默认如此。
    .outlook = { outlook-after-fix }
    .sender-admin = 请让服务商开放出站端口 25，并检查您自己的防火墙。如果无法开放，请通过端口 587 上的中继发信。
    .sender-admin-2 = 这次尝试使用的是 IPv6。如果服务器没有可用的 IPv6，请让它只用 IPv4（Postfix 中为 inet_protocols = ipv4）。

own-dns-failing = 发件人的服务器无法使用 DNS
    .happened = 发件人自己的服务器查不到邮件应投递到哪里。其 DNS 解析器没有应答或应答有误。问题不在收件人的域名。
    .outlook = { outlook-after-fix }
    .sender-admin = 请直接在邮件服务器上测试 DNS：确认解析器正在运行，防火墙放行出站端口 53，且 DNSSEC 得到验证。chroot 或容器中的 Postfix 有自己的 resolv.conf。

own-server-fault = 发件人自己的服务器出现问题
    .happened = 发件人自己的邮件服务器出现内部问题。此事与收件人无关。
    .outlook = { outlook-later }
    .sender-admin = 请查看紧挨此错误之前的服务器日志，其中的警告会指出有问题的设置、文件或服务。并请检查磁盘空间以及过滤和查询服务是否在运行。
    .sender-admin-2 = 有一个查找表无法读取。请检查其路径和权限。在 Postfix 中，请用 postmap 生成其 .db 文件，别名表则用 newaliases。
    .sender-admin-3 = 这是邮件过滤器（milter）出错时 Postfix 给出的答复。请确认 OpenDKIM、Rspamd 等正在运行，且能读取其密钥。
    .sender-admin-4 = 服务器设置中的中继（smarthost）指回了服务器自身。请更正其名称和端口。在 Exim 中，端口写在两个冒号之后。

rejected-by-own-server = 被发件人自己的服务器拒绝
    .happened = 发件人自己的服务器或服务上的规则不允许这封邮件。邮件从未到达收件人的服务器。
    .outlook = { outlook-after-fix }
    .sender-admin = 请确认程序已登录，且发件人地址是该账号自己的地址或其有权使用的地址。
    .sender-admin-2 = 请在服务器日志或邮件跟踪中找到该规则；如果邮件应当发出，请修改规则。

relay-rejects-greeting = Google 中继拒绝了服务器的问候
    .happened = 服务器报出的名称不是本组织的域名，Google 的 SMTP 中继在问候（EHLO）时关闭了连接。它提示稍后再试，但这没有用。
    .outlook = { outlook-after-fix }
    .sender-admin = 请把 EHLO 名称设为您的某个 Google Workspace 域名，而不是 localhost：Postfix 中是 smtp_helo_name，程序中是客户端名称。

exchange-out-of-date = 发信的 Exchange 服务器已过时
    .happened = 对于不再受支持或缺少安全更新的本地 Exchange 服务器，Microsoft 365 会限制或阻止其邮件。
    .outlook = { outlook-after-fix }
    .sender-admin = 请更新或升级该 Exchange 服务器。如需争取时间，可在 Exchange 管理中心的“报告 > 邮件流”中暂停强制措施，每年最多 90 天。

default-domain-limit = 已达到 onmicrosoft.com 地址的上限
    .happened = onmicrosoft.com 地址仅供测试，Microsoft 365 只允许一个组织每天用它向 100 个外部收件人发信。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在“设置 > 域”中添加您自己的域名，并将其设为每个发信邮箱的主地址。

one-domain-at-a-time = 该收件人需要单独发送
    .happened = 其他收件人的域名或设置不同，接收服务器要求单独投递该收件人。邮件服务器会在下次尝试时这样做。
    .outlook = { outlook-later }
    .sender-admin = 除非邮件被退回，否则无需处理。如被退回，请让程序在临时错误后重试，或每次只发往一个域名。

ip-unknown-to-t-online = T-Online 尚未批准发信服务器
    .happened = T-Online 会屏蔽它尚不了解或不信任的 IP 地址。新服务器即使从未发过垃圾邮件也会被屏蔽。
    .outlook = { outlook-after-fix }
    .sender-admin = 请在自己的域名下为服务器配置一致的正向和反向 DNS，并在该域名的网站上公布联系方式。然后写信到回复中给出的地址，注明 IP 地址。

relayed-from-untrusted-pool = 下一台服务器不为 Microsoft 365 中继
    .happened = Microsoft 365 转交了邮件，但下一台服务器不予中继。未通过 SPF 和 DKIM 的转发邮件会从网关不信任的 IP 地址发出。如果邮件并非转发，则是该服务器不负责收件人的域名。
    .outlook = { outlook-after-fix }
    .sender-admin = 如果邮件是转发的，且您的邮件经由其他网关进入，请启用连接器的增强筛选。邮件跟踪可显示是否使用了中继池。
    .recipient-admin = 如果邮件并非转发，请检查 MX 记录是否指向接受您域名的服务器。

## Reports

spam-complaint = 被举报为垃圾邮件
    .happened = 邮件已送达，但收件人将其举报为不想要的邮件。
    .outlook = 继续向此地址发信会损害发件人的信誉。
    .sender = 请停止向此地址发信，并将其从发信名单中移除。

unsubscribe-request = 要求退订
    .happened = 收件人要求不再接收此类邮件。
    .outlook = 继续向此地址发信会损害发件人的信誉。
    .sender = 请停止向此地址发信，并将其从发信名单中移除。

reported-as-virus = 被举报含有病毒
    .happened = 此邮件被举报含有病毒。
    .outlook = 继续发送此类邮件会导致发信服务器被阻止。
    .sender-admin = 如果邮件来自您的系统，请对发件人的电脑杀毒，并更改账号密码。

reported-as-fraud = 被举报为欺诈
    .happened = 此邮件被举报为欺诈或网络钓鱼。
    .outlook = 继续发送此类邮件会导致发信服务器被阻止。
    .sender-admin = 请检查账号是否被盗用，或是否有人冒用您的地址。

reported-failing-checks = 发件人验证失败报告
    .happened = 一封发件人地址使用该域名的邮件未通过 SPF、DKIM 或 DMARC 验证。它仍有可能已被投递。
    .outlook = 这是发给域名所有者的报告，不是退信。
    .sender-admin = 如果发送它的服务器是您的，请让它以您的域名进行 DKIM 签名，并将其列入 SPF 记录。
    .sender-admin-2 = { check-forgery }

not-processed = 已到达，但未处理
    .happened = 邮件已到达，但收件人的软件无法处理。
    .outlook = { outlook-after-fix }
    .recipient-admin = 请查明收信程序无法处理此邮件的原因，然后请对方重发。
