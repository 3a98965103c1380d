### Model-written and unreviewed. It follows ../en/reasons.ftl and the rows in assets/reasons; see glossary.md.

## Shared by several reasons

outlook-never = Renvoyer à la même adresse ne servira à rien.
outlook-later = Un nouvel envoi plus tard peut aboutir.
outlook-after-fix = Renvoyer ne servira à rien tant que ce n’est pas corrigé.
outlook-changed = Renvoyer le même message ne servira à rien.
outlook-smaller = Un nouvel envoi n’aboutira que si le message est plus petit.
outlook-unknown-help = On ne sait pas si un nouvel envoi aidera.
check-forgery = Si personne dans votre organisation ne l’a envoyé, quelqu’un a usurpé votre adresse et la vérification a joué son rôle : ne changez rien.
check-spelling = Vérifiez l’orthographe. Retapez l’adresse, car le logiciel de messagerie peut en suggérer une ancienne.
share-as-link = Partagez les gros fichiers par un lien, compressez-les ou répartissez-les sur plusieurs messages. Les pièces jointes grossissent d’un tiers dans un e-mail.
tell-recipient = Prévenez le destinataire par un autre moyen et transmettez-lui ce rapport.
try-later = Si le message est revenu, renvoyez-le dans une heure.

## Account

app-password-required = Mot de passe d’application requis
    .happened = Le fournisseur de l’expéditeur ne laisse pas les logiciels de messagerie se connecter avec le mot de passe habituel du compte.
    .outlook = { outlook-after-fix }
    .sender = Créez un mot de passe d’application dans les paramètres de sécurité de votre compte et saisissez-le dans le logiciel à la place de l’habituel.
    .sender-2 = Google ne propose de mots de passe d’application qu’une fois la validation en deux étapes activée.
    .sender-3 = Le fournisseur parle de code d’autorisation. Activez SMTP dans les paramètres de son webmail pour en obtenir un.
    .sender-4 = Si le logiciel propose de se connecter par la page de votre fournisseur, préférez cette méthode.

smtp-auth-disabled = L’envoi par SMTP est désactivé
    .happened = Le fournisseur de l’expéditeur ne laisse pas ce compte s’authentifier par SMTP (SMTP AUTH) ; le logiciel ou l’appareil ne peut donc pas envoyer. Le mot de passe n’est pas en cause.
    .outlook = { outlook-after-fix }
    .sender-admin = Dans les paramètres du fournisseur, autorisez cette boîte à envoyer depuis des logiciels de messagerie (SMTP).
    .sender-admin-2 = Dans Microsoft 365, cochez « SMTP authentifié » sous Utilisateurs > Utilisateurs actifs > Courrier > Gérer les applications de courrier, ou exécutez Set-CasMailbox avec -SmtpClientAuthenticationDisabled $false. Ne le faites que pour cette boîte.
    .sender-admin-3 = Les paramètres de sécurité par défaut d’Entra le bloquent aussi. Un compte Outlook.com personnel n’accepte qu’OAuth, et aucun mot de passe.

modern-sign-in-required = Connexion par mot de passe interdite
    .happened = Le fournisseur de l’expéditeur, ou une stratégie de connexion de son organisation, n’accepte plus de simple mot de passe (authentification de base) de ce logiciel.
    .outlook = { outlook-after-fix }
    .sender-admin = Passez le logiciel ou l’appareil à OAuth (authentification moderne). S’il en est incapable, envoyez par un connecteur ou un service d’envoi.
    .sender-admin-2 = Dans Microsoft 365, le journal de connexion Entra indique si le refus vient des paramètres de sécurité par défaut ou d’une stratégie d’accès conditionnel.

browser-sign-in-required = La connexion doit être confirmée
    .happened = Le fournisseur de l’expéditeur a jugé cette connexion suspecte et demande de la confirmer dans un navigateur.
    .outlook = { outlook-after-fix }
    .sender = Connectez-vous au compte d’envoi dans un navigateur et confirmez-y toute alerte de sécurité.
    .sender-2 = Donnez ensuite au logiciel un mot de passe d’application. Si vous utilisez « Envoyer des e-mails en tant que » dans Gmail, saisissez-le sous Paramètres > Comptes > Envoyer des e-mails en tant que > Modifier les informations.

send-mail-as-outdated = « Envoyer des e-mails en tant que » est à mettre à jour
    .happened = Gmail n’a pas pu se connecter à l’autre compte depuis lequel ce message a été envoyé. Son mot de passe ou son serveur a probablement changé.
    .outlook = { outlook-after-fix }
    .sender = Dans Gmail, ouvrez Paramètres > Comptes > Envoyer des e-mails en tant que > Modifier les informations, et saisissez le serveur, le port et le mot de passe actuel (ou d’application) de ce compte.

too-many-sign-ins = Trop de connexions au compte
    .happened = Le compte a tenté de se connecter trop souvent, et le fournisseur l’a verrouillé pour un moment.
    .outlook = { outlook-later }
    .sender = Arrêtez le logiciel, vérifiez son mot de passe et attendez une heure avant de réessayer. Cherchez un ancien appareil qui utiliserait encore un ancien mot de passe.
    .sender-admin = Faites envoyer au logiciel plusieurs messages par connexion, sans s’authentifier pour chacun.

sign-in-service-down = Identifiants impossibles à vérifier
    .happened = Le serveur de messagerie de l’expéditeur n’a pas pu vérifier le nom d’utilisateur et le mot de passe, et le message n’est donc pas parti. Le mot de passe n’est pas forcément erroné.
    .outlook = { outlook-later }
    .sender-admin = Assurez-vous que le service qui vérifie les identifiants (le processus auth de Dovecot, saslauthd, LDAP ou une base de données) fonctionne et est joignable. Le journal de messagerie indique la panne.
    .sender = Renvoyez le message dans quelques minutes. En cas de nouvel échec, prévenez votre admin de messagerie.

sign-in-method-unsupported = Méthode d’authentification refusée
    .happened = Le logiciel d’envoi et son serveur n’ont aucune méthode d’authentification en commun.
    .outlook = { outlook-after-fix }
    .sender-admin = Réglez le logiciel sur le port 587 avec STARTTLS, ou 465 avec TLS. La plupart des serveurs ne proposent l’authentification que sur une connexion chiffrée.
    .sender-admin-2 = Choisissez une méthode annoncée par le serveur, comme « Mot de passe normal » ou OAuth. Si le serveur ne demande pas d’authentification, retirez le nom d’utilisateur et le mot de passe des paramètres.
    .sender-admin-3 = Pour Postfix, installez les modules SASL (libsasl2-modules ou cyrus-sasl-plain) et réglez smtp_sasl_security_options = noanonymous.

sender-mailbox-full = Boîte de l’expéditeur pleine
    .happened = La boîte aux lettres d’où le message a été envoyé est pleine. Celle du destinataire n’est pas en cause.
    .outlook = { outlook-after-fix }
    .sender = Supprimez d’anciens e-mails de cette boîte, y compris dans Éléments envoyés, et videz la corbeille.
    .sender-admin = Augmentez le quota de cette boîte. Si une imprimante ou un programme l’utilise pour envoyer, faites vider régulièrement ses Éléments envoyés.

send-as-denied = Adresse d’expéditeur non autorisée
    .happened = Le compte connecté n’a pas le droit d’envoyer sous l’adresse indiquée comme expéditeur, ni de sa part.
    .outlook = { outlook-after-fix }
    .sender-admin = Prenez comme adresse d’expéditeur celle du compte qui s’authentifie, ou permettez à ce compte d’utiliser l’adresse : ajoutez-la comme alias, ou autorisez son domaine.
    .sender-admin-2 = Dans Exchange, donnez au compte l’autorisation « Envoyer en tant que » ou « Envoyer de la part de » sous Boîte aux lettres > Délégation. Une nouvelle autorisation peut mettre une heure à s’appliquer.
    .sender-admin-3 = Le serveur vérifie peut-être l’adresse de retour (MAIL FROM, l’expéditeur d’enveloppe), qu’un logiciel peut définir indépendamment du champ De. Réglez-la aussi.
    .sender = En attendant, choisissez votre propre adresse dans le champ De. Dans une application ou un scanner, mettez le nom d’utilisateur comme adresse d’expéditeur.

sender-not-verified = Adresse non vérifiée auprès du service d’envoi
    .happened = Le service d’envoi n’envoie que depuis des adresses et des domaines vérifiés chez lui. Un compte d’essai ou en bac à sable peut aussi être limité aux destinataires vérifiés.
    .outlook = { outlook-after-fix }
    .sender-admin-6 = Ce message était en cours de transfert ; son adresse d’expéditeur est donc celle d’un tiers. Configurez votre serveur pour la remplacer par une adresse de votre propre domaine, ou transférez sans ce service.
    .sender-admin = Faites vérifier l’adresse d’expéditeur ou son domaine dans la console du service d’envoi. Pour un domaine, il faut ajouter les enregistrements DNS que le service vous indique.
    .sender-admin-2 = Dans Amazon SES, regardez sous Identités, dans la région d’envoi.
    .sender-admin-3 = Dans SendGrid, regardez sous Settings > Sender Authentication. L’adresse d’expéditeur doit correspondre exactement.
    .sender-admin-4 = Si c’est un destinataire qui n’est pas vérifié, le compte est encore en bac à sable (sandbox). Demandez l’accès en production.
    .sender-admin-5 = Si vous avez déjà un domaine vérifié, le logiciel utilise par erreur le domaine du bac à sable. Vérifiez ses paramètres.

sign-in-token-refused = La connexion enregistrée n’est plus valide
    .happened = Le programme s’authentifie avec un jeton (OAuth) au lieu d’un mot de passe, et le fournisseur de l’expéditeur n’accepte plus ce jeton. Il a expiré ou a été révoqué.
    .outlook = { outlook-after-fix }
    .sender = Reconnectez le compte dans le programme pour qu’il obtienne un nouveau jeton. Un changement de mot de passe peut révoquer l’ancien.
    .sender-admin = Vérifiez que le programme renouvelle son jeton, qu’il demande l’autorisation d’envoyer du courrier et que son secret client n’a pas expiré.

sign-in-ip-not-allowed = Connexion interdite depuis cette adresse IP
    .happened = Le propre fournisseur ou service d’envoi de l’expéditeur ne laisse ce compte envoyer que depuis les adresses IP de sa liste, et le programme s’est connecté depuis une autre.
    .outlook = { outlook-after-fix }
    .sender-admin = Si le programme est le vôtre, ajoutez son adresse IP publique aux adresses autorisées dans les paramètres de sécurité du compte. Elle peut changer quand un serveur déménage. Sinon, remplacez le mot de passe ou la clé du compte.

relay-password-rejected = Le relais refuse le mot de passe
    .happened = Le serveur de l’expéditeur s’authentifie auprès d’un relais ou d’un service d’envoi, qui a refusé son nom d’utilisateur ou son mot de passe. Aucun e-mail sortant ne passe par cette voie.
    .outlook = { outlook-after-fix }
    .sender-admin = Vérifiez le nom d’utilisateur et le mot de passe dont le serveur dispose pour son relais. Dans Postfix, ils sont dans sasl_passwd, sous le nom et le port exacts de relayhost ; exécutez postmap après toute modification.
    .sender-admin-2 = Google n’accepte pas ici le mot de passe habituel. Activez la validation en deux étapes et utilisez un mot de passe d’application.
    .sender-admin-3 = Dans Microsoft 365, vérifiez que la boîte a une licence, que « SMTP authentifié » est activé pour elle, et que ni l’authentification multifacteur ni les paramètres de sécurité par défaut ne la bloquent.
    .sender-admin-4 = Un service d’envoi demande ses propres identifiants SMTP ou une clé d’API, pas le mot de passe de son site.

password-rejected = Mot de passe refusé
    .happened = Le propre serveur de l’expéditeur a refusé le nom d’utilisateur ou le mot de passe ; le message n’est donc jamais parti.
    .outlook = { outlook-after-fix }
    .sender = Google n’accepte pas ici votre mot de passe habituel. Activez la validation en deux étapes, créez un mot de passe d’application et saisissez-le dans le logiciel.
    .sender-2 = Vérifiez le nom d’utilisateur (en général votre adresse complète) et le mot de passe dans les paramètres du serveur sortant, et que ce serveur est le bon pour ce compte.
    .sender-3 = Avec la connexion en deux étapes, et chez beaucoup de messageries gratuites, il faut un mot de passe d’application, et l’accès par d’autres logiciels doit être activé dans les paramètres.
    .sender-admin = Amazon SES demande ses propres identifiants SMTP, créés pour la région d’envoi. Une clé d’accès ne fonctionne pas.
    .sender-admin-2 = Pour SendGrid, le nom d’utilisateur est le mot « apikey », et le mot de passe est une clé d’API autorisée à envoyer des e-mails.
    .sender-admin-3 = Dans Microsoft 365, vérifiez que la boîte a une licence, que « SMTP authentifié » est activé pour elle, et que ni l’authentification multifacteur ni les paramètres de sécurité par défaut ne la bloquent.
    .sender-admin-4 = Vérifiez que le compte n’est pas verrouillé et peut s’authentifier par SMTP. Dans un fichier de configuration, cherchez des guillemets, des espaces ou des signes comme $ et # qui altèrent le mot de passe en chemin.
    .sender-admin-5 = Un service d’envoi demande ses propres identifiants SMTP ou une clé d’API, pas le mot de passe de son site.

account-restricted = Le compte de l’expéditeur est restreint
    .happened = Le propre fournisseur de l’expéditeur a bloqué les envois depuis ce compte, qui a envoyé trop d’e-mails ou ce qui ressemblait à du spam. Souvent, le compte a été piraté.
    .outlook = { outlook-after-fix }
    .sender-admin = Sécurisez d’abord le compte : changez son mot de passe, activez la connexion en deux étapes, fermez ses sessions et supprimez les transferts et règles de boîte de réception que son titulaire n’a pas créés.
    .sender-admin-2 = Demandez ensuite au support du fournisseur de lever le blocage, ou levez-le dans le panneau d’hébergement.
    .sender-admin-3 = Levez ensuite le blocage sous Entités restreintes dans le portail Microsoft Defender.
    .sender-admin-4 = Levez ensuite le blocage sur la page UnblockMe de Zoho.
    .sender-2 = Avec un compte Outlook.com gratuit, connectez-vous sur le web et vérifiez le compte comme demandé. Cela lève le blocage.
    .sender = Cherchez dans Éléments envoyés des e-mails que vous n’avez pas écrits, et prévenez votre admin de messagerie.

sending-paused = Le service d’envoi a suspendu le compte
    .happened = Le service d’envoi a suspendu ce compte, en général pour excès de retours ou de plaintes pour spam, ou le temps de l’examiner.
    .outlook = { outlook-after-fix }
    .sender-admin = Lisez l’avis dans la console du service. Retirez les adresses en erreur ou à l’origine de plaintes, remplacez tout identifiant divulgué et répondez aux questions du service.

organisation-blocked = Toute l’organisation est interdite d’envoi
    .happened = Microsoft 365 a bloqué les e-mails sortants de toute l’organisation de l’expéditeur, car trop d’entre eux ressemblaient à du spam.
    .outlook = { outlook-after-fix }
    .sender-admin = Repérez les comptes piratés ou les connecteurs ouverts dans les alertes du portail Defender et sécurisez-les. Demandez ensuite au support Microsoft de lever le blocage.

low-trust-outbound-pool = Microsoft 365 ne fait pas encore confiance à cette organisation
    .happened = Microsoft 365 envoie les e-mails de cette organisation depuis des adresses IP de faible réputation et les y refuse. C’est courant avec les abonnements récents ou d’essai.
    .outlook = { outlook-after-fix }
    .sender-admin = Ouvrez un ticket auprès du support Microsoft et demandez une exception pour le locataire. Attribuer des licences payantes aux utilisateurs aide aussi.

unregistered-sending-domain = Le domaine d’envoi n’est pas enregistré
    .happened = Microsoft 365 a arrêté les e-mails d’un domaine que l’organisation de l’expéditeur n’a pas ajouté à son compte.
    .outlook = { outlook-after-fix }
    .sender-admin = Ajoutez et vérifiez le domaine sous Paramètres > Domaines, pour en faire un domaine accepté. Vérifiez aussi que les connecteurs ne sont pas détournés.

credits-used-up = Forfait d’envoi épuisé
    .happened = Le compte du service d’envoi a utilisé tous les e-mails de son forfait.
    .outlook = { outlook-after-fix }
    .sender-admin = Consultez les pages de consommation et de facturation du service. Passez au forfait supérieur ou attendez la prochaine période.

organisation-sending-limit = Limite d’envoi de l’organisation atteinte
    .happened = L’organisation de l’expéditeur a envoyé autant d’e-mails externes que son fournisseur le permet pour l’instant. La limite porte en général sur les dernières 24 heures.
    .outlook = { outlook-later }
    .sender-admin = Cherchez ce qui envoie autant dans les rapports de flux de messagerie du fournisseur, et écartez un piratage de compte. Confiez les envois en nombre à un service d’envoi.
    .sender = Attendez jusqu’à un jour, puis renvoyez le message.

failure-limit-reached = Trop d’échecs en une heure
    .happened = L’hébergeur de l’expéditeur a arrêté les e-mails du domaine pour une heure, car trop de messages ont échoué ou ont été différés.
    .outlook = { outlook-later }
    .sender-admin = Dans cPanel, ouvrez le suivi de remise (Track Delivery) pour voir ce qui échoue. Supprimez les adresses ou redirections mortes, et écartez le piratage d’une boîte ou d’un script.
    .sender-admin-2 = L’hébergeur peut augmenter « Maximum percentage of failed or deferred messages a domain may send per hour » dans WHM.

hourly-sending-limit = Limite d’envoi horaire atteinte
    .happened = Le compte ou le domaine de l’expéditeur a envoyé en une heure plus d’e-mails que son fournisseur ne le permet.
    .outlook = { outlook-later }
    .sender-admin = Cherchez une boîte piratée ou un formulaire web détourné. Si les e-mails sont bien les vôtres, étalez-les ou demandez à l’hébergeur de relever la limite (dans WHM, « Maximum Hourly Email by Domain Relayed »).
    .sender = Attendez une heure, puis renvoyez le message.

sending-limit-reached = Limite d’envoi de l’expéditeur atteinte
    .happened = Le compte de l’expéditeur a atteint la limite d’envoi fixée par son propre fournisseur. Le destinataire n’est pas en cause.
    .outlook = { outlook-later }
    .sender = Attendez la réinitialisation de la limite, jusqu’à 24 heures pour un quota quotidien. Utilisez un service d’envoi pour les envois en nombre.
    .sender-admin = Si le titulaire n’a pas envoyé autant, le compte a été piraté : changez son mot de passe. Un service d’envoi peut relever son quota sur demande.
    .sender-admin-2 = Si le serveur est le vôtre, relevez-y la limite d’envoi du compte.

external-forwarding-blocked = Le transfert automatique est désactivé
    .happened = Une boîte a tenté de transférer automatiquement ce message à une adresse externe, et sa propre organisation ne le permet pas. L’adresse externe n’a rien refusé.
    .outlook = { outlook-after-fix }
    .sender-admin = Si le transfert est voulu, autorisez-le pour cette boîte : dans le portail Defender, ajoutez une stratégie anti-courrier indésirable sortante avec « Règles de transfert automatique » sur Activé.
    .sender-admin-2 = Si le titulaire n’a pas créé ce transfert, le compte a été piraté. Supprimez la règle et changez le mot de passe.
    .sender = Transférez le message à la main, ou supprimez la règle de transfert.

recipient-blocked-by-own-organisation = L’organisation de l’expéditeur bloque ce destinataire
    .happened = La propre organisation de l’expéditeur a bloqué les e-mails vers cette adresse ou ce domaine. Un seul destinataire bloqué arrête le message pour tous.
    .outlook = { outlook-after-fix }
    .sender-admin = Cherchez l’adresse ou le domaine dans la liste verte/rouge du locataire du portail Defender, et supprimez l’entrée si elle n’est plus voulue.
    .sender = Renvoyez le message sans le destinataire bloqué.

may-not-send-outside = L’expéditeur ne peut pas écrire à l’extérieur
    .happened = L’organisation de l’expéditeur n’autorise pas ce compte à écrire à des adresses externes.
    .outlook = { outlook-after-fix }
    .sender-admin = Si le compte doit joindre des adresses externes, excluez-le de la règle de flux de messagerie ou de la stratégie d’envoi qui l’en empêche.
    .sender = Demandez cette autorisation à votre admin de messagerie, ou faites envoyer le message par une personne qui l’a.

data-loss-rule = Arrêté pour contenu sensible
    .happened = Une règle de protection contre la perte de données, en général dans l’organisation de l’expéditeur, a trouvé dans le message un élément qui ne peut pas être envoyé ainsi.
    .outlook = { outlook-changed }
    .sender = Retirez les données sensibles, comme des numéros de carte ou d’identité, ou envoyez-les comme votre organisation le prescrit.
    .sender-admin = Si la règle s’est déclenchée à tort, retrouvez la correspondance dans ses alertes et ajoutez une exception.

unsubscribed-at-service = Le destinataire s’est désabonné
    .happened = Le service d’envoi n’a pas tenté la remise, car le destinataire s’est désabonné ou a signalé un e-mail précédent comme spam.
    .outlook = { outlook-never }
    .recipient = Réabonnez-vous si vous souhaitez finalement recevoir ces e-mails.
    .sender = Retirez l’adresse de la liste. Ne levez pas la suppression sauf à la demande du destinataire.

address-suppressed = L’adresse est sur une liste de suppression
    .happened = Le service d’envoi n’a pas tenté la remise, car un e-mail précédent à cette adresse est revenu en erreur ou a donné lieu à une plainte.
    .outlook = { outlook-after-fix }
    .sender-admin = Consultez le premier retour dans la liste de suppression du service. Si l’adresse fonctionne aujourd’hui, retirez-la de cette liste et renvoyez. Sinon, ne lui écrivez plus.

direct-send-refused = L’envoi direct est désactivé
    .happened = Le message est arrivé de l’extérieur de Microsoft 365 sans authentification, mais avec une adresse d’expéditeur du propre domaine du destinataire. L’organisation refuse ce courrier (RejectDirectSend). Il vient souvent d’un scanner, d’un site web ou d’un service en ligne.
    .outlook = { outlook-after-fix }
    .recipient-admin = Si vous utilisez cet appareil ou ce service, ajoutez un connecteur partenaire entrant pour son adresse IP ou son certificat, dans le Centre d’administration Exchange, sous Flux de courrier > Connecteurs. Sinon, l’adresse a été usurpée : ne changez rien.
    .sender-admin = Faites en sorte que l’appareil ou le service s’authentifie, ou donnez-lui un expéditeur d’enveloppe d’un autre domaine.

connector-not-matched = Aucun connecteur ne correspond au serveur d’envoi
    .happened = Microsoft 365 n’a pas pu déterminer à quelle organisation appartient le serveur d’envoi et a donc refusé de relayer le message.
    .outlook = { outlook-after-fix }
    .sender-admin = Dans le Centre d’administration Exchange, sous Flux de courrier > Connecteurs, vérifiez que le connecteur entrant contient l’adresse IP ou le nom de certificat actuel du serveur. L’un ou l’autre a pu changer.
    .sender-admin-2 = Vérifiez que le serveur envoie bien au nom MX de votre propre domaine.

relay-service-not-set-up = Serveur non enregistré pour le service de relais
    .happened = Le service de relais SMTP de Google ne connaît pas ce serveur, ou le domaine depuis lequel il envoie.
    .outlook = { outlook-after-fix }
    .sender-admin = Dans la console d’administration, sous Applications > Google Workspace > Gmail > Routage > Service de relais SMTP, ajoutez l’adresse IP du serveur ou autorisez l’authentification SMTP.
    .sender-admin-2 = Faites indiquer au serveur l’un de vos domaines enregistrés dans son HELO et dans l’adresse d’expéditeur.

high-volume-account-misused = Compte High Volume Email non configuré
    .happened = Le compte High Volume Email (HVE) de Microsoft 365 n’est pas configuré pour cet usage ou cette application.
    .outlook = { outlook-after-fix }
    .sender-admin = Vérifiez le compte et ses applications autorisées dans le Centre d’administration Exchange, sous Flux de courrier > High Volume Email.

journaling-not-supported = Les rapports de journalisation sont refusés
    .happened = Une règle de journal envoie des copies d’e-mails à une boîte Microsoft 365, qui ne les accepte pas.
    .outlook = { outlook-after-fix }
    .sender-admin = Dirigez la règle de journal vers une boîte locale ou une archive externe, ou supprimez-la.

outgoing-spam-filter = Arrêté par l’antispam de l’expéditeur
    .happened = Le filtre antispam du propre fournisseur de l’expéditeur a arrêté le message au départ. Le serveur du destinataire ne l’a jamais vu.
    .outlook = { outlook-changed }
    .sender = Essayez un message simple, sans liens, signature ni pièces jointes, pour trouver ce qui déclenche le filtre.
    .sender-admin = Demandez au fournisseur quelle règle s’est déclenchée, et vérifiez que le compte n’est pas détourné.

sign-in-required = Le logiciel doit s’authentifier
    .happened = Le logiciel ou l’appareil a tenté d’envoyer sans s’authentifier, et le serveur n’accepte d’e-mails qu’après authentification.
    .outlook = { outlook-after-fix }
    .sender = Dans les paramètres du serveur sortant (SMTP), activez l’authentification et saisissez le nom d’utilisateur et le mot de passe du compte. Utilisez le port 587 avec STARTTLS.
    .sender-2 = Le logiciel a bien tenté de s’authentifier. Vérifiez qu’il y est parvenu, et que le compte a le droit d’utiliser l’adresse d’expéditeur.
    .sender-admin = Utilisez le port 587 avec STARTTLS, et vérifiez que le logiciel reçoit bien le nom d’utilisateur et le mot de passe. Si l’appareil ne peut pas s’authentifier, faites-le passer par un relais ou un connecteur qui connaît son adresse IP.
    .sender-admin-2 = Si le logiciel a un nom d’utilisateur et un mot de passe, son authentification a échoué. Dans Microsoft 365, vérifiez que « SMTP authentifié » est activé pour la boîte, et que ni l’authentification multifacteur ni les paramètres de sécurité par défaut ne la bloquent.
    .sender-admin-3 = Si le logiciel a un nom d’utilisateur et un mot de passe, son authentification a échoué. Google exige un mot de passe d’application.

## Authentication

bulk-sender-requirements = Il manque SPF, DKIM ou DMARC au domaine
    .happened = Le fournisseur du destinataire exige des domaines qui envoient beaucoup qu’ils réussissent SPF et DKIM et publient un enregistrement DMARC. Ce message ne remplit pas ces conditions.
    .outlook = { outlook-after-fix }
    .sender-admin = Faites réussir SPF et DKIM pour le service qui l’a envoyé, l’un des deux avec le domaine de l’adresse d’expéditeur.
    .sender-admin-2 = Publiez un enregistrement DMARC s’il n’y en a pas ; p=none suffit.
    .sender-admin-3 = { check-forgery }

dmarc-record-missing = Le domaine n’a pas d’enregistrement DMARC
    .happened = Le fournisseur du destinataire exige que le domaine de l’expéditeur publie une stratégie DMARC, et n’en a pas trouvé.
    .outlook = { outlook-after-fix }
    .sender-admin = Ajoutez au DNS du domaine un enregistrement TXT nommé _dmarc. « v=DMARC1; p=none » suffit pour commencer.

from-not-aligned = L’adresse d’expéditeur ne correspond ni à SPF ni à DKIM
    .happened = SPF ou DKIM n’a réussi que pour un autre domaine que celui de l’adresse d’expéditeur. DMARC exige que les deux correspondent (alignement).
    .outlook = { outlook-after-fix }
    .sender-admin = Faites signer le service d’envoi avec DKIM pour votre propre domaine, ou donnez-lui une adresse de retour (MAIL FROM) dans votre domaine. La plupart des services appellent cela l’authentification de domaine.

authentication-lookup-failed = Le DNS de l’expéditeur n’a pas répondu
    .happened = Le serveur de réception n’a pas pu consulter les enregistrements SPF, DKIM ou DMARC de l’expéditeur, car le DNS n’a pas répondu à temps.
    .outlook = { outlook-later }
    .sender-admin = Si cela se répète, vérifiez que tous les serveurs de noms du domaine répondent, ainsi que ceux de chaque domaine inclus dans l’enregistrement SPF.

spf-helo-failed = Échec de la vérification SPF du nom du serveur
    .happened = Le serveur de réception a vérifié SPF pour le nom sous lequel le serveur d’envoi s’est présenté (HELO), et l’enregistrement de ce nom ne mentionne pas le serveur. Celui du domaine de l’expéditeur est peut-être correct.
    .outlook = { outlook-after-fix }
    .sender-admin = Si le serveur est le vôtre, donnez à son nom HELO un enregistrement SPF qui l’autorise, comme « v=spf1 a -all », ou faites-le se présenter sous un nom qui en a un.
    .sender-admin-2 = { check-forgery }

spf-record-invalid = L’enregistrement SPF est incorrect
    .happened = L’enregistrement SPF du domaine de l’expéditeur est inutilisable en l’état.
    .outlook = { outlook-after-fix }
    .sender-admin = Vérifiez que le domaine a un seul enregistrement SPF, qu’il demande au plus 10 requêtes DNS, et qu’il ne contient ni faute de frappe, ni +all, ni domaine expiré.

dmarc-failed = Échec de la vérification DMARC
    .happened = Le message a échoué à la vérification DMARC : ni SPF ni DKIM n’a prouvé qu’il venait du domaine de l’adresse d’expéditeur, et la stratégie de ce domaine demande de refuser de tels e-mails.
    .outlook = { outlook-after-fix }
    .sender-admin = Identifiez le service qui l’a envoyé. Si c’est le vôtre, faites-le signer avec DKIM pour votre domaine et ajoutez-le à l’enregistrement SPF, afin que l’un des deux soit aligné avec l’adresse d’expéditeur.
    .sender-admin-2 = { check-forgery }
    .sender = Envoyez par le fournisseur de votre adresse. Un formulaire web ou une newsletter ne peut pas utiliser une adresse d’expéditeur Gmail, Yahoo ou d’un autre tiers. Un transfert peut aussi faire échouer la vérification.
    .recipient-admin = Si votre serveur n’a fait que transférer ce message, il l’a modifié au passage et a ainsi invalidé la signature DKIM de l’expéditeur. Transférez-le tel quel, sans pied de page ni mention dans l’objet.

not-authenticated = Ni SPF ni DKIM n’a réussi
    .happened = Le fournisseur du destinataire n’accepte un e-mail que si SPF ou DKIM prouve qu’il vient du domaine de l’expéditeur. Aucun des deux ne l’a prouvé.
    .outlook = { outlook-after-fix }
    .sender-admin = Si le serveur d’envoi est le vôtre, ajoutez-le à l’enregistrement SPF du domaine, activez la signature DKIM et publiez sa clé dans le DNS.
    .sender-admin-3 = Le message est parti en IPv6 ; l’enregistrement SPF doit donc aussi mentionner cette adresse.
    .sender-admin-2 = { check-forgery }

dkim-failed = Échec de la vérification DKIM
    .happened = Le message n’a pas de signature DKIM valide pour le domaine de l’expéditeur.
    .outlook = { outlook-after-fix }
    .sender-admin = Activez la signature DKIM dans le service qui l’a envoyé, et vérifiez que la clé de son sélecteur est publiée dans le DNS. Toute modification après la signature, comme un pied de page, l’invalide.

spf-failed = Échec de la vérification SPF
    .happened = Le message provient d’un serveur absent de l’enregistrement SPF du domaine de l’expéditeur.
    .outlook = { outlook-after-fix }
    .sender-admin = Si ce serveur ou ce service est le vôtre, ajoutez-le à l’enregistrement SPF du domaine (un enregistrement TXT du DNS). Si le message a été transféré en chemin, le serveur de transfert doit réécrire l’expéditeur (SRS).
    .sender-admin-2 = { check-forgery }
    .sender = Envoyez par le serveur sortant de votre fournisseur.

anti-spoofing-rule = Pris pour une usurpation d’expéditeur
    .happened = Une règle anti-usurpation de la passerelle du destinataire a refusé le message. Elle se déclenche en général quand un e-mail externe porte une adresse d’expéditeur du domaine du destinataire.
    .outlook = { outlook-after-fix }
    .recipient-admin = Si vous utilisez ce service d’envoi, exemptez-le de cette règle.
    .recipient-admin-2 = Dans Mimecast, ajoutez une stratégie Anti-Spoofing sans action pour ses adresses IP ou son enregistrement SPF.
    .sender-admin = Envoyez depuis un domaine qui vous appartient, et vérifiez que SPF et DKIM réussissent pour lui.

arc-failed = Le sceau du transfert n’est pas valide
    .happened = Le message a été transféré, et le sceau (ARC) apposé lors du transfert n’a pas pu être vérifié.
    .outlook = { outlook-after-fix }
    .sender-admin = Vérifiez dans le DNS la clé ARC de la liste ou du serveur de transfert, et que rien ne modifie le message après le scellement.

## Sender

sender-verify-failed = L’adresse de l’expéditeur ne peut pas recevoir d’e-mails
    .happened = Le serveur de réception a testé si l’adresse de l’expéditeur peut recevoir des e-mails, et le test a échoué. Un « no such user » dans la réponse vise l’expéditeur, pas le destinataire.
    .outlook = { outlook-after-fix }
    .sender-admin = Faites de l’adresse de retour une vraie boîte ou un alias, et vérifiez que les enregistrements MX de son domaine mènent à un serveur qui l’accepte, y compris d’un expéditeur vide.
    .sender = Vérifiez que votre propre adresse ne contient pas de faute de frappe dans les paramètres du compte.

sender-domain-unresolvable = Le domaine de l’expéditeur est absent du DNS
    .happened = Le serveur de réception n’a trouvé aucun serveur de messagerie pour le domaine de l’expéditeur et a donc refusé le message. L’adresse du destinataire n’est pas en cause.
    .outlook = { outlook-after-fix }
    .sender-admin = Vérifiez que le domaine de l’expéditeur n’a pas expiré et a un enregistrement MX fonctionnel, qui pointe vers un nom doté d’un enregistrement A. Un serveur ou un script ne doit pas envoyer sous un nom local comme root@localhost.
    .sender = Cherchez une faute de frappe après le @ de votre propre adresse dans le logiciel de messagerie.
    .recipient-admin = Si le domaine existe bien, le résolveur DNS du serveur de réception est en panne ou bloque la requête. Testez-le depuis ce serveur.

sender-address-invalid = L’adresse de l’expéditeur n’est pas valide
    .happened = Le serveur n’a pas accepté la propre adresse de l’expéditeur : elle est mal formée, incomplète ou inconnue de lui.
    .outlook = { outlook-after-fix }
    .sender = Vérifiez l’adresse d’expéditeur dans le logiciel ou l’application. Il lui faut un nom, un @ et un domaine complet, sans espaces ni caractères parasites.
    .sender-admin = Vérifiez l’expéditeur d’enveloppe (MAIL FROM) que définit l’application. Il faut l’adresse seule, sans nom d’affichage, et chez beaucoup de fournisseurs celle du compte qui s’authentifie.
    .sender-admin-2 = Si vous tapez les commandes à la main, mettez l’adresse entre chevrons : MAIL FROM:<name@example.org>.

reverse-dns = Le serveur d’envoi n’a pas de DNS inverse
    .happened = L’adresse IP du serveur d’envoi n’a pas de nom DNS inverse (enregistrement PTR), ou ce nom ne ramène pas à la même adresse.
    .outlook = { outlook-after-fix }
    .sender-admin-5 = L’erreur est revenue directement au logiciel d’envoi ; le serveur a donc jugé l’adresse du logiciel lui-même. Faites-le s’authentifier sur le port 587, où ces vérifications ne devraient pas s’appliquer.
    .sender-admin = Demandez au titulaire de l’adresse IP, en général l’hébergeur ou le fournisseur d’accès, de créer un enregistrement PTR au nom du serveur de messagerie. Ce nom doit avoir un enregistrement A ou AAAA avec la même adresse.
    .sender-admin-2 = Si le serveur envoie aussi en IPv6, cette adresse en a également besoin. Si le fournisseur n’en propose pas, envoyez uniquement en IPv4.
    .recipient-admin = Si l’expéditeur est l’une de vos imprimantes ou l’un de vos logiciels, faites-le s’authentifier sur le port 587, où cette vérification ne devrait pas s’appliquer.

bad-helo = Le serveur d’envoi a donné un nom incorrect
    .happened = Le nom sous lequel le serveur d’envoi s’est présenté (HELO ou EHLO) n’est pas un nom d’hôte complet, est absent du DNS ou n’est pas le sien.
    .outlook = { outlook-after-fix }
    .sender-admin = Donnez au HELO le nom d’hôte complet de la machine d’envoi, qui doit se résoudre en son adresse IP et correspondre à son DNS inverse.
    .sender-admin-2 = C’est myhostname dans Postfix, primary_hostname dans Exim et le FQDN du connecteur d’envoi dans Exchange.
    .sender-admin-3 = Un logiciel se présente le plus souvent sous le nom de son ordinateur ou de son conteneur. Donnez à celui-ci un nom simple, ou réglez l’option prévue dans le logiciel.
    .sender = Si l’erreur vient d’un logiciel de messagerie, activez l’authentification pour le serveur sortant.

dynamic-ip = Envoyé directement d’une adresse résidentielle ou dynamique
    .happened = Le message provient directement d’une adresse IP destinée aux connexions résidentielles ou dynamiques, dont le serveur de réception n’accepte aucun e-mail.
    .outlook = { outlook-after-fix }
    .sender-admin-5 = L’erreur est revenue directement au logiciel d’envoi ; le serveur a donc jugé l’adresse du logiciel lui-même. Faites-le s’authentifier sur le port 587, où ces vérifications ne devraient pas s’appliquer.
    .sender-admin = Envoyez par le serveur sortant du fournisseur ou par un relais (smarthost), avec authentification sur le port 587.
    .sender-admin-2 = S’il s’agit d’un vrai serveur à adresse fixe, donnez-lui son propre nom DNS inverse et demandez à la liste de retirer l’adresse.

ip-not-on-allow-list = Le destinataire n’accepte que certains serveurs
    .happened = Le domaine du destinataire n’accepte d’e-mails que des serveurs qu’il a déclarés, en général son propre filtre, et ce message est arrivé par un autre chemin.
    .outlook = { outlook-after-fix }
    .recipient-admin = Vérifiez que les enregistrements MX pointent vers votre passerelle, et que la passerelle entrante ou le connecteur partenaire contient l’adresse IP d’envoi.
    .sender-admin = Assurez-vous que les e-mails suivent les enregistrements MX du domaine et non une route fixe.

ip-blocked-by-recipient = L’organisation du destinataire bloque le serveur d’envoi
    .happened = L’organisation du destinataire a inscrit le serveur d’envoi sur sa propre liste de blocage.
    .outlook = { outlook-after-fix }
    .recipient-admin = Retirez l’adresse IP de cette liste si ces e-mails sont souhaités.
    .recipient-admin-2 = Dans Microsoft 365, elle se trouve dans la stratégie de filtre de connexion.
    .sender = Demandez au destinataire, par un autre moyen, de transmettre ce rapport à son admin de messagerie.

ip-blocked-by-microsoft-365 = Microsoft 365 bloque le serveur d’envoi
    .happened = Microsoft 365 a inscrit l’adresse IP du serveur d’envoi sur sa liste de blocage.
    .outlook = { outlook-after-fix }
    .sender-admin = Assurez-vous que le serveur n’envoie pas de spam, puis demandez son retrait sur le portail de retrait de liste de Microsoft.
    .sender-admin-2 = Assurez-vous que le serveur n’envoie pas de spam, puis transférez le rapport à l’adresse de retrait qu’il indique. Le portail de retrait de liste ne fonctionne pas pour ce code.

ip-blocked-by-outlook-com = Outlook.com bloque le serveur d’envoi
    .happened = Outlook.com et Hotmail ont sur leur liste de blocage l’adresse IP du serveur d’envoi ou le réseau qui l’entoure.
    .outlook = { outlook-after-fix }
    .sender-admin = Assurez-vous que le serveur n’envoie pas de spam, puis demandez au support des expéditeurs d’Outlook.com de lever le blocage. Si tout le réseau est listé, c’est à l’hébergeur de le demander. En attendant, envoyez par un relais.

link-on-block-list = Un lien du message est bloqué
    .happened = Le message contient un lien vers un site que le filtre du destinataire juge indésirable ou dangereux.
    .outlook = { outlook-changed }
    .sender = Retirez les liens, y compris ceux de la signature et les liens raccourcis, puis renvoyez le message.
    .sender-admin = Si le site est le vôtre, vérifiez qu’il n’a pas été piraté et demandez à la liste de le retirer.

domain-on-block-list = Le domaine de l’expéditeur est sur une liste de blocage
    .happened = Le domaine de l’adresse d’expéditeur figure sur une liste de blocage qu’utilise le serveur de réception.
    .outlook = { outlook-after-fix }
    .sender-admin = Cherchez pourquoi il a été listé : compte piraté, site compromis ou fichier d’adresses acheté. Corrigez le problème, puis demandez à la liste de retirer le domaine.

block-list-query-refused = Le contrôle de liste de blocage du destinataire est en panne
    .happened = La liste de blocage a refusé la requête du serveur de réception, qui a pris ce refus pour une inscription. L’expéditeur n’est pas listé.
    .outlook = { outlook-after-fix }
    .recipient-admin = Interrogez la liste par votre propre résolveur DNS et non par un résolveur public, ou avec la clé d’abonnement de la liste.
    .sender = Prévenez le destinataire par un autre moyen : il perd probablement tous ses e-mails.

sender-blocked-by-recipient = Le destinataire a bloqué cet expéditeur
    .happened = L’adresse ou le domaine de l’expéditeur figure parmi les expéditeurs bloqués du destinataire ou de son organisation.
    .outlook = { outlook-after-fix }
    .recipient = Si vous voulez ces e-mails, retirez l’expéditeur de vos expéditeurs bloqués, ou demandez à votre admin de messagerie de le faire sur la passerelle.
    .sender = Joignez le destinataire par un autre moyen et demandez-lui de débloquer ou d’autoriser votre adresse.

ip-on-block-list = Le serveur d’envoi est sur une liste de blocage
    .happened = L’adresse IP du serveur d’envoi figure sur une liste de blocage qu’utilise le serveur de réception. L’adresse du destinataire n’est pas en cause.
    .outlook = { outlook-after-fix }
    .sender-admin-5 = L’erreur est revenue directement au logiciel d’envoi ; le serveur a donc jugé l’adresse du logiciel lui-même. Faites-le s’authentifier sur le port 587, où ces vérifications ne devraient pas s’appliquer.
    .sender-admin-6 = SORBS a fermé ; personne ne peut donc en être retiré. Demandez à l’admin de messagerie du destinataire de ne plus l’utiliser.
    .sender-admin = Arrêtez d’abord ce qui a provoqué l’inscription : cherchez un compte piraté, un ordinateur infecté ou un formulaire web détourné. Demandez ensuite à la liste de retirer l’adresse IP.
    .sender-admin-2 = Si le serveur appartient à votre fournisseur de messagerie, transmettez-lui ce rapport.
    .sender-admin-3 = Si un appareil ou un logiciel envoie directement depuis la connexion d’un domicile ou d’un bureau, faites-le plutôt s’authentifier auprès du serveur de votre fournisseur sur le port 587.
    .sender = En cas d’urgence, écrivez depuis un autre compte ou joignez le destinataire autrement.

held-for-reputation = Ralenti pour volume ou plaintes
    .happened = Le fournisseur du destinataire retient les e-mails du serveur ou du domaine d’envoi, en raison d’un volume inhabituel, de plaintes ou d’une réputation encore faible.
    .outlook = { outlook-later }
    .sender-admin = Envoyez plus lentement vers ce fournisseur et augmentez le volume sur plusieurs jours. Cherchez un compte piraté et vérifiez que SPF, DKIM et DMARC réussissent.
    .sender-admin-2 = N’écrivez qu’aux personnes qui l’ont demandé et surveillez le taux de plaintes dans les outils postmaster du fournisseur. Si cela dure des jours, contactez son support des expéditeurs.

too-many-bad-recipients = Bloqué pour envois à des adresses mortes
    .happened = Le serveur de réception a bloqué le serveur d’envoi, qui a écrit à trop d’adresses inconnues. L’adresse de ce destinataire peut être correcte.
    .outlook = { outlook-later }
    .sender-admin = Retirez de vos listes les adresses en erreur et cherchez un compte piraté. Le blocage cesse en général de lui-même après quelques heures.

domain-reputation = Le domaine de l’expéditeur a mauvaise réputation
    .happened = Le fournisseur du destinataire se méfie des e-mails du domaine de l’expéditeur, à cause de plaintes pour spam ou parce que le domaine est récent.
    .outlook = { outlook-after-fix }
    .sender-admin = Vérifiez que SPF, DKIM et DMARC réussissent, cessez les envois non sollicités et cherchez un compte piraté. Surveillez le taux de spam dans les outils postmaster du fournisseur ; la réputation se rétablit en quelques semaines.

ip-reputation = Le serveur d’envoi a mauvaise réputation
    .happened = Le fournisseur du destinataire refuse les e-mails du serveur d’envoi, car du spam ou des plaintes ont été attribués à son adresse IP.
    .outlook = { outlook-after-fix }
    .sender-admin = Cherchez un compte piraté ou des envois en nombre non sollicités, et vérifiez SPF, DKIM et le DNS inverse. Demandez ensuite au postmaster du fournisseur de lever le blocage.
    .sender-admin-2 = Si le serveur appartient à votre fournisseur de messagerie, transmettez-lui ce rapport.

country-blocked = Les e-mails de ce pays sont refusés
    .happened = Le serveur du destinataire refuse les e-mails du pays où se trouve le serveur d’envoi.
    .outlook = { outlook-after-fix }
    .recipient-admin = Ajoutez au filtre géographique une exception pour cet expéditeur, si ces e-mails sont souhaités.
    .sender = Demandez au destinataire, par un autre moyen, de vous faire autoriser.

kind-of-domain-blocked = Ce type de domaine expéditeur est refusé
    .happened = L’organisation du destinataire refuse toute une catégorie d’expéditeurs, comme les comptes gratuits ou les domaines d’une certaine extension. Cet expéditeur n’y est pour rien.
    .outlook = { outlook-after-fix }
    .recipient-admin = Exemptez cet expéditeur de la règle, si le courrier est souhaité.
    .sender = Écrivez depuis une autre adresse, par exemple celle de votre organisation, ou demandez au destinataire par un autre moyen de vous faire autoriser.

ipv6-not-accepted = Pas d’e-mails en IPv6
    .happened = Le domaine du destinataire n’a pas activé le courrier par IPv6, et le serveur émetteur a utilisé IPv6.
    .outlook = { outlook-after-fix }
    .sender-admin = Envoyez à ce domaine en IPv4. Dans Postfix, réglez smtp_address_preference sur ipv4.
    .recipient-admin = Pour un domaine dans Microsoft 365, demandez au support Microsoft d’activer IPv6, ou supprimez la route qui y mène par IPv6.

ip-blocked = Le serveur d’envoi est bloqué
    .happened = Le serveur de réception refuse les e-mails provenant de l’adresse IP du serveur d’envoi.
    .outlook = { outlook-after-fix }
    .sender-admin-5 = L’erreur est revenue directement au logiciel d’envoi ; le serveur a donc jugé l’adresse du logiciel lui-même. Faites-le s’authentifier sur le port 587, où ces vérifications ne devraient pas s’appliquer.
    .sender-admin = Recherchez l’adresse IP dans les listes de blocage publiques et vérifiez son DNS inverse. Demandez ensuite au postmaster du destinataire de lever le blocage.
    .recipient-admin = Autorisez ce serveur si ces e-mails sont souhaités.

## Message

international-mailbox-converted = L’adresse internationale a été convertie
    .happened = Le serveur du destinataire ne gère pas SMTPUTF8 ; le serveur d’envoi a donc écrit la partie avant le @ sous une forme codée (xn--…), et aucune boîte ne porte ce nom. La véritable adresse est peut-être correcte.
    .outlook = { outlook-after-fix }
    .sender = Demandez au destinataire une adresse en lettres simples (de a à z).
    .sender-admin = Empêchez le serveur de convertir la partie avant le @. Dans Exim, c’est utf8_downconvert.
    .recipient-admin = Activez SMTPUTF8 sur le serveur de messagerie.

smtputf8-not-requested = Le logiciel n’a pas annoncé l’adresse internationale
    .happened = L’adresse contient des accents ou des lettres non latines avant le @. Un serveur ne les accepte que si le logiciel d’envoi demande d’abord SMTPUTF8, et celui-ci a répondu qu’il ne pouvait pas lire la commande.
    .outlook = { outlook-after-fix }
    .sender-admin = Faites en sorte que le logiciel demande SMTPUTF8 dans sa commande MAIL, ou passez à une version de sa bibliothèque de messagerie qui le fait.
    .sender = En attendant, utilisez une adresse en lettres simples (de a à z).

smtputf8-not-offered = Adresse internationale refusée
    .happened = Un serveur du trajet ne sait pas traiter les adresses ou les en-têtes accentués ou en lettres non latines (il lui manque SMTPUTF8).
    .outlook = Un nouvel envoi n’aboutira que sans ces caractères.
    .sender = Utilisez des adresses en lettres simples (a à z), pour vous et pour chaque destinataire. Retapez-les, car une adresse collée peut contenir un caractère invisible.
    .sender-admin = Si les adresses sont déjà simples, faites encoder ses en-têtes au programme d’envoi. Dans Postfix, smtputf8_enable = no l’empêche de demander SMTPUTF8.
    .recipient-admin = Activez SMTPUTF8 sur le serveur de messagerie.

header-too-large = Un en-tête est trop long
    .happened = Une ligne de l’en-tête du message dépasse ce que permet le serveur de réception. Les longs fils de réponses et les longues listes de destinataires en sont la cause.
    .outlook = { outlook-changed }
    .sender = Écrivez un nouveau message au lieu de répondre à l’ancien fil. Dans Outlook, envoyez-le en HTML et non en texte enrichi.
    .sender-admin = Cherchez ce qui allonge l’en-tête, et faites-le raccourcir ou supprimer par le programme d’envoi.

message-id-invalid = Message-ID absent ou mal formé
    .happened = Le message n’a pas d’en-tête Message-ID valide. C’est un défaut du programme qui l’a créé.
    .outlook = { outlook-after-fix }
    .sender-admin = Faites ajouter au programme un seul Message-ID de la forme <unique@votre-domaine>, en ASCII pur. Postfix ajoute celui qui manque avec always_add_missing_headers = yes.

from-header-invalid = En-tête From absent ou mal formé
    .happened = L’en-tête From du message ne contient pas exactement une adresse valide.
    .outlook = { outlook-after-fix }
    .sender-admin = Faites écrire au programme d’envoi un seul en-tête From avec une seule adresse, comme l’exige la RFC 5322. Un nom contenant une virgule ou un @ doit être entre guillemets.
    .sender = Vérifiez que votre nom d’affichage ne contient ni virgule ni autre ponctuation.

header-repeated = Un en-tête figure deux fois
    .happened = Le message contient plusieurs fois un en-tête qui ne peut figurer qu’une fois (RFC 5322). C’est un défaut du programme qui l’a créé.
    .outlook = { outlook-after-fix }
    .sender-admin = Repérez l’en-tête en double dans le message retourné. En général, un script définit un en-tête que sa bibliothèque ou une extension ajoute aussi ; supprimez l’un des deux.

duplicate-message = Refusé comme doublon
    .happened = Le serveur indique avoir déjà reçu ce même message. Le premier exemplaire est peut-être bien arrivé.
    .outlook = { outlook-changed }
    .sender = Demandez au destinataire s’il l’a reçu. Sinon, écrivez un nouveau message, car « Renvoyer » peut conserver l’ancien identifiant.
    .sender-admin = Si cela touche des messages différents, vérifiez que le programme donne à chacun son propre Message-ID.

bare-line-ends = Fins de ligne incorrectes dans le message
    .happened = Le message contient des sauts de ligne isolés. Un e-mail exige un retour chariot et un saut de ligne (CRLF) à la fin de chaque ligne.
    .outlook = { outlook-after-fix }
    .sender-admin = Faites terminer chaque ligne par CRLF au programme ou à l’appareil, ou encoder le corps en base64. Les scanners et serveurs de fax peuvent nécessiter une mise à jour du micrologiciel.

line-too-long = Une ligne est trop longue
    .happened = Le message contient une ligne de plus de 998 caractères, ce qui est interdit dans un e-mail.
    .outlook = { outlook-after-fix }
    .sender-admin = Faites couper les longues lignes au programme d’envoi, ou encoder le corps en quoted-printable ou base64. La cause habituelle est du HTML écrit sur une seule ligne.
    .recipient-admin = Si l’expéditeur ne veut rien changer et que ces e-mails sont souhaités, relevez ou supprimez la limite de longueur des lignes sur votre serveur.

date-implausible = Le message porte une date erronée
    .happened = La date du message est trop loin dans le futur ou le passé, ce que les filtres prennent pour un signe de spam.
    .outlook = { outlook-after-fix }
    .sender = Corrigez la date, l’heure et le fuseau horaire de l’ordinateur, du téléphone ou du scanner qui l’a envoyé. Récrivez ensuite le message, car une copie enregistrée peut garder l’ancienne date.

subject-missing = Le message n’a pas d’objet
    .happened = Le serveur n’accepte pas les messages dont l’objet est vide.
    .outlook = { outlook-changed }
    .sender = Donnez un objet au message et renvoyez-le. S’il vient d’un scanner ou d’un programme, définissez un objet dans ses paramètres de messagerie.

blind-copies-refused = Les copies cachées sont refusées
    .happened = Le serveur ou la liste de diffusion n’accepte pas un message qui ne lui parvient qu’en copie cachée (Cci).
    .outlook = { outlook-changed }
    .sender = Mettez cette adresse dans À ou Cc. Si les destinataires ne doivent pas se voir, envoyez un message à chacun.

unsubscribe-missing = L’envoi ne permet pas de se désabonner
    .happened = Le serveur n’accepte le courrier en nombre que si les destinataires peuvent s’en désabonner facilement, et ce message n’offre aucun moyen qui fonctionne.
    .outlook = { outlook-after-fix }
    .sender-admin = Activez le désabonnement en un clic dans le service d’envoi, pour qu’il ajoute les en-têtes List-Unsubscribe et List-Unsubscribe-Post (RFC 8058) et les signe avec DKIM. Mettez aussi un lien de désabonnement dans le texte.

header-malformed = Un en-tête est absent ou mal formé
    .happened = L’en-tête du message enfreint les règles de la messagerie (RFC 5322), et le serveur de réception l’a refusé. C’est un défaut du programme qui l’a créé.
    .outlook = { outlook-after-fix }
    .sender-admin = Examinez l’en-tête du message. Il lui faut Date, From et Message-ID, une seule fois chacun, des adresses valides dans To et Cc (une ligne To vide est une erreur), et des accents encodés dans les noms et l’objet.
    .sender = Envoyez le message depuis un autre logiciel ou depuis le webmail.

too-many-attachments = Trop de pièces jointes
    .happened = Le message a plus de pièces jointes que le destinataire n’en accepte.
    .outlook = { outlook-changed }
    .sender = Regroupez les fichiers dans une archive zip, ou partagez-les par un lien.

virus-found = Virus détecté
    .happened = Un antivirus a trouvé un programme malveillant dans le message ou une pièce jointe, et l’a refusé.
    .outlook = { outlook-changed }
    .sender = Ne renvoyez pas le fichier. Analysez-le ainsi que votre ordinateur, et prévenez votre service informatique.
    .sender-admin = Si le fichier est sain, signalez la fausse alerte à l’admin du destinataire et partagez-le autrement.

attachment-refused = Type de pièce jointe refusé
    .happened = Le destinataire n’accepte pas ce type de pièce jointe. Programmes, scripts, fichiers à macros et archives à mot de passe sont souvent bloqués, même dans un fichier zip.
    .outlook = { outlook-changed }
    .sender = Retirez la pièce jointe et partagez le fichier par un lien, ou envoyez-le dans un autre format comme PDF.

phishing-suspected = Pris pour de l’hameçonnage
    .happened = Le filtre du destinataire a pris le message pour de l’hameçonnage ou une fraude.
    .outlook = { outlook-changed }
    .sender = Retirez les liens dont le texte diffère de la cible, les liens raccourcis et les demandes de mot de passe ou de paiement, puis renvoyez.
    .sender-admin = Vérifiez que SPF, DKIM et DMARC réussissent et que le compte n’a pas été piraté.

quarantined = Retenu en quarantaine
    .happened = Le filtre antispam du destinataire a mis le message en quarantaine.
    .outlook = { outlook-after-fix }
    .recipient-admin = Libérez le message de la quarantaine, et autorisez l’expéditeur si ces e-mails sont souhaités.
    .sender = Demandez au destinataire, par un autre moyen, de regarder dans sa quarantaine.

too-large-to-send = Trop volumineux pour la limite de l’expéditeur
    .happened = Le message dépasse la taille que la propre messagerie de l’expéditeur permet à ce compte d’envoyer.
    .outlook = { outlook-smaller }
    .sender = { share-as-link }
    .sender-admin = Si de tels messages sont nécessaires, augmentez la limite du serveur (message_size_limit dans Postfix) ou la taille maximale d’envoi de la boîte.

message-too-large = Message trop volumineux
    .happened = Le message dépasse la taille acceptée par un serveur du trajet.
    .outlook = { outlook-smaller }
    .sender = { share-as-link }
    .recipient-admin = Si de tels messages sont souhaités, augmentez la limite de taille sur le serveur qui l’a refusé.

encoding-not-supported = Encodage non pris en charge
    .happened = Le serveur de réception ne peut pas accepter le message tel qu’il est encodé, et la conversion a été impossible.
    .outlook = { outlook-after-fix }
    .sender-admin = Faites utiliser UTF-8 au programme d’envoi, encodé en quoted-printable ou base64.
    .sender = Renvoyez-le comme nouveau message, en texte brut ou en HTML.

message-malformed = Le message est mal formé
    .happened = Le serveur de réception n’a pas compris la structure du message.
    .outlook = { outlook-after-fix }
    .sender-admin = Vérifiez le programme qui l’a créé : délimiteurs MIME, encodages, en-têtes et fins de ligne.
    .sender = Rédigez un nouveau message sans transférer l’ancien, ou envoyez-le depuis le webmail.

taken-for-spam = Pris pour du spam
    .happened = Le filtre antispam du destinataire a refusé le message. Les filtres évaluent ensemble le texte, les liens et la réputation de l’expéditeur.
    .outlook = { outlook-changed }
    .sender = Essayez un message court et simple, sans liens, images ni pièces jointes. S’il arrive, demandez au destinataire de vous ajouter à ses expéditeurs approuvés.
    .sender-admin = Vérifiez que SPF, DKIM et DMARC réussissent, et que ni le serveur ni un domaine cité en lien n’est sur une liste de blocage.
    .recipient-admin = Cherchez quelle règle s’est déclenchée, et autorisez l’expéditeur si ces e-mails sont souhaités.

## Rate

greylisted = Mis en liste grise
    .happened = Le serveur de réception écarte d’abord un expéditeur qu’il ne connaît pas encore et accepte l’e-mail à une tentative ultérieure (greylisting). Cela prend en général quelques minutes.
    .outlook = { outlook-later }
    .sender = Si le message est revenu, renvoyez-le dans un quart d’heure. L’adresse est correcte.
    .sender-admin = Si le message ne passe jamais, vérifiez que le serveur réessaie, et chaque fois avec la même adresse IP et le même expéditeur.

recipient-receiving-too-fast = Le destinataire reçoit trop d’e-mails
    .happened = La boîte du destinataire reçoit des e-mails plus vite que son fournisseur ne le permet ; les suivants sont refusés un moment. L’adresse est correcte.
    .outlook = { outlook-later }
    .sender = Attendez au moins une heure, puis renvoyez. Si l’un de vos programmes écrit à cette adresse, ralentissez-le.
    .recipient-admin = Si cela se répète, cherchez ce qui inonde la boîte.

too-many-recipients = Trop de destinataires
    .happened = Le message a plus de destinataires que le serveur n’en accepte à la fois.
    .outlook = Il suffit d’envoyer à moins de personnes à la fois.
    .sender = Répartissez les destinataires sur plusieurs messages, ou utilisez une liste de diffusion.
    .sender-admin = Réduisez le nombre de destinataires par remise, et envoyez à un domaine à la fois.

too-many-connections = Trop de connexions
    .happened = Le serveur d’envoi a ouvert plus de connexions, ou envoyé plus de messages sur une seule, que le serveur de réception ne le permet.
    .outlook = { outlook-later }
    .sender-admin = Réduisez le nombre de connexions parallèles vers ce fournisseur et de messages par connexion. Dans Postfix, c’est smtp_destination_concurrency_limit. Les e-mails en attente sont retentés d’eux-mêmes.
    .sender-admin-2 = Faites en sorte que le logiciel envoie les messages l’un après l’autre sur une seule connexion (pooling) et la ferme quand il a fini. Renvoyez ensuite.

put-off-by-policy = Différé volontairement
    .happened = Le serveur de réception a choisi de différer le message, comme le font les serveurs avec les expéditeurs nouveaux ou très actifs. Il ne dit pas pourquoi.
    .outlook = { outlook-later }
    .sender = { try-later }
    .sender-admin = Si cela dure, envoyez plus lentement vers ce fournisseur, et vérifiez le DNS inverse, SPF, DKIM et les listes de blocage.

sending-too-fast = Trop d’e-mails à la fois
    .happened = Le serveur retient les e-mails, car il en a trop reçu de cet expéditeur en peu de temps.
    .outlook = { outlook-later }
    .sender-admin = Ralentissez l’envoi vers ce fournisseur et laissez la file d’attente réessayer. Si ce volume vous surprend, cherchez un compte piraté.
    .sender-admin-2 = La limite est celle de votre propre serveur ou service. Si ce volume est normal, relevez-y la limite ou corrigez sa règle.
    .sender = Attendez quelques heures et écrivez à moins de personnes à la fois.

## Permission

mta-sts-failed = La stratégie MTA-STS du destinataire ne convient pas
    .happened = Le domaine du destinataire publie une stratégie MTA-STS que ses propres serveurs ou leurs certificats ne respectent pas ; le serveur d’envoi a donc refusé la remise.
    .outlook = { outlook-after-fix }
    .recipient-admin = Inscrivez les noms MX actuels dans le fichier de stratégie, donnez à chaque serveur un certificat valide pour son nom, et changez l’id dans l’enregistrement DNS _mta-sts.
    .sender = { tell-recipient }

dane-failed = Les enregistrements DANE ou DNSSEC du destinataire sont faux
    .happened = Le certificat du serveur du destinataire ne correspond pas à l’enregistrement TLSA de son DNS (DANE), ou les signatures DNSSEC du domaine ne sont pas valides.
    .outlook = { outlook-after-fix }
    .recipient-admin = Mettez l’enregistrement TLSA en accord avec le certificat et le nom d’hôte actuels, et vérifiez la chaîne DNSSEC du domaine.
    .sender-admin = Si les e-mails vers d’autres domaines échouent aussi, le défaut vient du résolveur DNS de votre propre serveur, qui doit valider DNSSEC.
    .sender = { tell-recipient }

client-certificate-refused = Certificat du serveur d’envoi refusé
    .happened = Le serveur de réception exige du serveur d’envoi un certificat TLS valide et n’en a reçu aucun qu’il accepte.
    .outlook = { outlook-after-fix }
    .sender-admin = Donnez au serveur d’envoi un certificat à jour d’une autorité publique, avec sa chaîne complète, et faites-le présenter lors des connexions sortantes (Postfix : smtp_tls_chain_files).
    .recipient-admin = Indiquez à l’admin de messagerie de l’expéditeur le nom et l’autorité que le certificat doit porter.

outgoing-certificate-invalid = Le programme ne se fie pas à son serveur
    .happened = Le programme d’envoi n’a pas accepté le certificat TLS de son propre serveur sortant (SMTP) ; le message n’est donc jamais parti. Le destinataire n’est pas en cause.
    .outlook = { outlook-after-fix }
    .sender-admin = Le nom du serveur dans les paramètres ne figure pas sur son certificat. Si le certificat est celui de votre fournisseur, saisissez le nom qu’il porte, et non un alias, localhost ou une adresse IP.
    .sender-admin-5 = Si le certificat est celui de votre hébergeur web ou d’un inconnu, les e-mails sortants sont redirigés. Demandez à l’hébergeur de lever cette redirection (« SMTP restrictions » dans cPanel), et n’envoyez pas votre mot de passe à ce serveur.
    .sender-admin-2 = Renouvelez le certificat du serveur, puis redémarrez le serveur pour qu’il utilise le nouveau. Vérifiez aussi l’horloge de la machine d’envoi et sa liste d’autorités de confiance.
    .sender-admin-3 = Utilisez le nom de serveur qui figure sur le certificat, et vérifiez que le certificat n’a pas expiré.
    .sender-admin-4 = Si le certificat est autosigné ou vient de votre propre autorité, ajoutez-le à ceux qu’approuve le programme. Sinon, vérifiez que le serveur envoie toute sa chaîne et que le programme a des certificats racines à jour. Un antivirus qui inspecte le courrier peut aussi le remplacer. Ne désactivez pas la vérification.

tls-mode-mismatch = Le port et le chiffrement ne concordent pas
    .happened = Un côté a commencé avec chiffrement (TLS) et l’autre sans ; ils n’ont donc pas pu se comprendre. Le type de chiffrement choisi dans les paramètres ne convient pas au port. Le destinataire n’est pas en cause.
    .outlook = { outlook-after-fix }
    .sender-admin = Utilisez le port 587 ou 25 avec STARTTLS, ou le port 465 avec TLS dès le début. Dans beaucoup de logiciels, « SSL », « TLS » ou « secure: true » signifie dès le début ; il faut donc le désactiver pour le port 587 et l’activer pour le port 465.
    .sender-admin-2 = Pour un relais sur le port 465, il faut smtp_tls_wrappermode = yes dans Postfix, et protocol = smtps dans Exim.

outgoing-tls-failed = Le programme ne peut pas chiffrer vers son serveur
    .happened = Le programme d’envoi et son propre serveur sortant (SMTP) n’ont pas pu établir de connexion chiffrée ; le message n’est donc jamais parti. Le destinataire n’est pas en cause.
    .outlook = { outlook-after-fix }
    .sender-admin = Accordez le port et le type de chiffrement dans le programme : 587 avec STARTTLS, ou 465 avec TLS dès le début.
    .sender-admin-2 = Vérifiez que le programme prend en charge TLS 1.2 ou ultérieur et approuve le certificat du serveur, et qu’aucun antivirus ni pare-feu ne s’interpose.
    .sender-admin-3 = S’il s’agit d’un serveur local qui ne propose pas de chiffrement, désactivez le chiffrement dans le programme, ou donnez un certificat au serveur.

certificate-invalid = Le certificat du serveur n’est pas valide
    .happened = Le certificat TLS du serveur qui devait recevoir le message a expiré, n’est pas de confiance ou porte un autre nom ; la connexion a donc été abandonnée.
    .outlook = { outlook-after-fix }
    .recipient-admin = Renouvelez le certificat et installez-le avec toute sa chaîne, pour le nom qu’indique l’enregistrement MX.

recipient-lacks-tls = Le serveur du destinataire ne propose pas de chiffrement
    .happened = L’expéditeur ne remet à ce domaine que par TLS, et le serveur du destinataire ne le propose pas.
    .outlook = { outlook-after-fix }
    .recipient-admin = Activez STARTTLS sur le serveur de messagerie, avec un certificat valide.
    .sender-admin = Si le chiffrement n’est pas nécessaire pour ce domaine, assouplissez la règle ou le connecteur qui impose TLS.

tls-handshake-failed = Échec de la connexion chiffrée
    .happened = Les deux serveurs n’ont pas pu s’accorder sur une connexion chiffrée (TLS).
    .outlook = { outlook-after-fix }
    .recipient-admin = Vérifiez que le serveur propose TLS 1.2 ou plus récent avec un certificat fonctionnel, et qu’aucun pare-feu ne perturbe STARTTLS.
    .sender-admin = Si les e-mails vers d’autres domaines échouent aussi, mettez à jour la bibliothèque et les réglages TLS de votre serveur.
    .sender-admin-2 = Si votre serveur exige TLS pour cet expéditeur ou ce domaine, l’autre serveur est peut-être trop ancien. Cessez de l’exiger pour ce domaine, si les e-mails peuvent circuler sans chiffrement.

tls-required = Le chiffrement est obligatoire
    .happened = Le serveur n’accepte d’e-mails que sur une connexion chiffrée (TLS), et l’expéditeur n’en a pas utilisé, ou dans une version trop ancienne.
    .outlook = { outlook-after-fix }
    .sender-admin = Activez TLS 1.2 ou plus récent pour les e-mails sortants : STARTTLS sur le port 587 ou 25, ou TLS dès le début sur le port 465.
    .sender-admin-2 = Dans Postfix, réglez smtp_tls_security_level = may, ou encrypt pour un relais. Si TLS est déjà activé, cherchez dans le journal un certificat qui n’a pas été approuvé.
    .sender = Dans un logiciel de messagerie, réglez la sécurité de la connexion du serveur sortant sur STARTTLS.

outside-senders-refused = L’adresse n’accepte pas d’e-mails externes
    .happened = Ce groupe ou cette boîte n’accepte d’e-mails que de sa propre organisation ou d’expéditeurs désignés.
    .outlook = { outlook-after-fix }
    .recipient-admin = Si les e-mails externes sont souhaités, autorisez les expéditeurs externes pour cette adresse.
    .recipient-admin-2 = Dans Exchange, c’est sous Gestion de la remise pour un groupe, ou Restrictions de remise de messages pour une boîte.
    .sender = Demandez au propriétaire du groupe de vous autoriser, ou écrivez à l’un de ses membres.

sender-must-confirm = L’expéditeur doit confirmer le message
    .happened = Le filtre du destinataire retient le courrier des inconnus jusqu’à ce que l’expéditeur confirme qu’une personne l’a écrit.
    .outlook = { outlook-after-fix }
    .sender = Si vous avez envoyé ce message, confirmez-le comme l’avis l’indique. Aucune vraie confirmation ne demande votre mot de passe. Si vous ne l’avez pas envoyé, ignorez l’avis.
    .recipient = Ajoutez l’expéditeur aux expéditeurs autorisés de votre filtre.

sender-not-on-allowed-list = Seuls des expéditeurs désignés peuvent écrire ici
    .happened = Cette adresse n’accepte d’e-mails que de certains expéditeurs, dont celui-ci ne fait pas partie.
    .outlook = { outlook-after-fix }
    .recipient-admin = Ajoutez l’expéditeur aux expéditeurs autorisés de l’adresse.
    .recipient-admin-2 = Dans Exchange, c’est sous Gestion de la remise ou Restrictions de remise de messages.
    .sender = Demandez au propriétaire de l’adresse l’autorisation de lui écrire.

moderator-refused = Refusé par un modérateur
    .happened = Les e-mails à cette adresse doivent être approuvés par une personne, et ce message ne l’a pas été.
    .outlook = { outlook-changed }
    .recipient = Le modérateur peut dire pourquoi, et approuver un nouveau message.
    .sender = Demandez au modérateur ou au propriétaire de la liste ce qu’il faut changer.

group-unavailable = Le groupe vous est fermé ou n’existe pas
    .happened = Soit le groupe ne laisse pas cet expéditeur publier, soit aucun groupe ne porte ce nom. Le fournisseur ne le précise pas.
    .outlook = { outlook-after-fix }
    .recipient-admin = Dans les paramètres du groupe, réglez « Qui peut publier des messages » pour inclure cet expéditeur. Pour un expéditeur externe, c’est « Tous les internautes ».
    .sender = Vérifiez l’orthographe de l’adresse du groupe, et demandez à son propriétaire de vous laisser publier.

not-a-list-member = Seuls les membres peuvent écrire
    .happened = Cette liste de diffusion n’accepte que les messages de ses membres, et l’adresse de l’expéditeur n’en est pas un.
    .outlook = { outlook-after-fix }
    .sender = Envoyez depuis l’adresse avec laquelle vous vous êtes inscrit, ou inscrivez-vous d’abord. Sinon, demandez l’autorisation au propriétaire de la liste.

mail-flow-rule = Refusé par une règle de l’organisation
    .happened = Un admin a créé une règle qui refuse ce message. Elle se trouve dans l’organisation dont le serveur a émis le refus, en général celle du destinataire.
    .outlook = { outlook-after-fix }
    .recipient-admin = Retrouvez la règle par un suivi des messages, et ajoutez une exception si ces e-mails sont souhaités.
    .recipient-admin-2 = Dans Exchange, les règles sont sous Flux de courrier > Règles.
    .recipient-admin-3 = Dans Google Workspace, les règles sont sous Gmail > Conformité.
    .sender-admin = Si c’est votre propre serveur qui a émis le refus, la règle est la vôtre.
    .sender = Demandez au destinataire, par un autre moyen, ce que ses règles permettent.

refused-by-mailbox-filter = Refusé par un filtre du destinataire
    .happened = Un filtre que le destinataire a créé dans sa boîte a refusé le message. Il ne l’a pas vu.
    .outlook = { outlook-changed }
    .recipient = Si vous voulez ces e-mails, modifiez la règle dans les filtres de votre boîte.
    .sender = Lisez le motif donné par le filtre et conformez-vous-y, ou joignez le destinataire autrement.

refused-by-provider-filter = Refusé par le filtre du fournisseur
    .happened = Le fournisseur du destinataire a refusé le message selon ses propres règles, qui évaluent le contenu avec la réputation de l’expéditeur. Le destinataire n’a aucun réglage pour cela.
    .outlook = { outlook-changed }
    .sender-admin = Vérifiez que SPF, DKIM et DMARC réussissent, et que ni le serveur ni un domaine cité en lien n’est sur une liste de blocage. Si tout est en ordre, envoyez ce rapport au postmaster du fournisseur.
    .sender = Essayez un message simple, sans liens, images de signature ni pièces jointes.

discarded-by-rule = Jeté par le serveur
    .happened = Le serveur qui a écrit ce journal a volontairement jeté le message, sans prévenir personne.
    .outlook = { outlook-after-fix }
    .sender-admin = Cherchez dans la configuration du serveur la règle qui jette ce courrier, par exemple une action DISCARD dans Postfix, :blackhole: dans Exim ou un alias qui mène à /dev/null.

deleted-from-queue = Supprimé de la file d’attente
    .happened = Le message attendait encore quand un administrateur ou un script l’a supprimé de la file d’attente. Le serveur n’a envoyé aucun avis de non-remise.
    .outlook = { outlook-after-fix }
    .sender-admin = Cherchez qui a vidé la file et pourquoi, et prévenez l’expéditeur que le message doit être renvoyé.

held-in-queue = Retenu dans la file d’attente
    .happened = Le serveur a mis le message en attente et ne tente pas de le remettre tant qu’un administrateur ne l’a pas libéré.
    .outlook = { outlook-after-fix }
    .sender-admin = Vérifiez pourquoi il est retenu. Libérez-le avec postsuper -H dans Postfix ou exim -Mt dans Exim, ou supprimez-le s’il est indésirable.

waiting-for-queue-run = En file d’attente à cause d’un réglage
    .happened = Le serveur d’envoi n’a pas encore tenté de remettre le message. Il est réglé pour garder ce courrier dans sa file d’attente jusqu’à ce qu’elle soit traitée.
    .outlook = Il partira au prochain traitement de la file d’attente, si le serveur en lance un.
    .sender-admin = Si le courrier ne doit pas attendre, traitez la file avec exim -q ou postqueue -f, et vérifiez queue_smtp_domains et queue_domains dans Exim, ou defer_transports dans Postfix.

template-failed = Le modèle n’a pas pu être rempli
    .happened = Le service d’envoi n’a pas pu créer le message à partir de son modèle ; rien n’a donc été envoyé. L’adresse n’est pas en cause.
    .outlook = { outlook-after-fix }
    .sender-admin = Corrigez le modèle, ou fournissez la valeur indiquée par l’erreur, puis renvoyez.

refused-by-service = Arrêté par le service d’envoi
    .happened = Le service d’envoi a arrêté le message selon ses propres règles. Il n’a jamais atteint le serveur du destinataire.
    .outlook = { outlook-after-fix }
    .sender-admin = Ouvrez le message dans le journal d’activité du service pour voir quelle règle, limite ou option l’a arrêté, corrigez cela, puis renvoyez.

domain-not-served = Le serveur ne gère pas ce domaine
    .happened = Le serveur que le DNS désigne pour le domaine du destinataire dit n’accepter aucun e-mail pour ce domaine, et a refusé de relayer.
    .outlook = { outlook-after-fix }
    .recipient-admin = Vérifiez que les enregistrements MX pointent vers votre fournisseur actuel, et que le domaine y est déclaré comme domaine accepté.
    .sender = Vérifiez l’orthographe après le @. { tell-recipient }

relay-denied = Relais refusé
    .happened = Un serveur n’a pas voulu transmettre le message à un autre domaine, et le rapport ne montre pas à qui il appartient. Si c’est celui de l’expéditeur, il manque une authentification ; si c’est celui du destinataire, il n’est pas configuré pour son domaine.
    .outlook = { outlook-after-fix }
    .sender-admin = S’il s’agit de votre propre serveur sortant, faites s’authentifier le logiciel (authentification SMTP sur le port 587), ou autorisez son adresse IP à relayer.
    .recipient-admin = S’il s’agit du serveur de vos enregistrements MX, il n’est pas configuré pour votre domaine. Corrigez les enregistrements MX, ou ajoutez-y le domaine.
    .sender = Dans votre logiciel de messagerie, cochez « Mon serveur sortant (SMTP) requiert une authentification ».

server-trust-missing = Les serveurs Exchange ne se font pas confiance
    .happened = Deux serveurs Exchange n’ont pas pu s’authentifier mutuellement.
    .outlook = { outlook-after-fix }
    .sender-admin = Activez l’authentification Exchange Server sur le connecteur de réception qui répond, et vérifiez qu’aucun connecteur personnalisé ne couvre l’adresse IP de l’autre serveur et qu’aucun pare-feu ne filtre les commandes SMTP.

## Address

mail-loop-to-self = Le MX du domaine ramène au même serveur
    .happened = Le DNS désigne ce serveur pour le domaine du destinataire, mais le serveur ignore que ce domaine est le sien et se renverrait l’e-mail en boucle.
    .outlook = { outlook-after-fix }
    .recipient-admin = Ajoutez le domaine aux domaines propres du serveur (dans Postfix, mydestination ou virtual_mailbox_domains), ou corrigez l’enregistrement MX.
    .recipient-admin-2 = Si le journal indique « greeted me with my own hostname », deux serveurs différents portent le même nom. Renommez plutôt l’un des deux.
    .sender = Vérifiez l’orthographe après le @.

mail-loop = Boucle de messagerie
    .happened = Le message a tourné en boucle entre des serveurs ou des boîtes, jusqu’à ce que l’un d’eux l’arrête.
    .outlook = { outlook-after-fix }
    .recipient-admin = Cherchez des règles de transfert, des paramètres de relais ou des connecteurs qui se renvoient l’un à l’autre, et vérifiez que le dernier serveur considère le domaine comme le sien.
    .recipient-admin-2 = Dans un Exchange hybride, vérifiez que la boîte existe d’un côté et que le type du domaine est correct.
    .sender = { tell-recipient }

stale-exchange-address = Outlook a utilisé une adresse interne périmée
    .happened = Le message est parti vers une ancienne adresse interne Exchange mémorisée par Outlook. La boîte de la personne a été déplacée, recréée ou supprimée depuis.
    .outlook = Un nouvel envoi aboutira une fois l’entrée mémorisée supprimée.
    .sender = Commencez à taper le nom dans Outlook et supprimez la suggestion de saisie semi-automatique avec la croix à côté. Choisissez ensuite la personne dans le carnet d’adresses. Ne répondez pas à un ancien message, qui contient lui aussi l’ancienne adresse.
    .sender-admin = Pour régler le problème pour tous, ajoutez l’ancienne adresse à la boîte de la personne comme adresse proxy X500.

domain-takes-no-mail = Le domaine n’accepte aucun e-mail
    .happened = Le domaine après le @ existe, mais déclare n’accepter aucun e-mail (enregistrement MX nul).
    .outlook = { outlook-never }
    .sender = Vérifiez l’orthographe après le @, et demandez au destinataire l’adresse qu’il utilise pour ses e-mails.
    .recipient-admin = Si le domaine doit recevoir des e-mails, remplacez l’enregistrement MX nul par un vrai.

dns-lookup-failed = Le DNS du domaine n’a pas répondu
    .happened = Le serveur d’envoi n’a pas pu trouver le serveur de messagerie du domaine du destinataire, car le DNS n’a pas répondu.
    .outlook = { outlook-later }
    .recipient-admin = Vérifiez que le domaine est toujours enregistré et que ses serveurs de noms répondent pour ses enregistrements MX.
    .sender-admin = Si les e-mails vers d’autres domaines échouent aussi, le problème vient du résolveur DNS de votre serveur.
    .sender = Vérifiez l’orthographe après le @.

domain-has-no-mail-server = Le domaine n’a pas de serveur de messagerie
    .happened = Le DNS n’indique aucun serveur de messagerie utilisable (enregistrement MX) pour le domaine après le @.
    .outlook = { outlook-after-fix }
    .recipient-admin = Ajoutez au domaine un enregistrement MX pointant vers un nom d’hôte doté d’un enregistrement A.
    .sender = Vérifiez l’orthographe après le @ : une petite faute mène souvent au domaine inutilisé d’un tiers.

domain-expired = Le domaine du destinataire a expiré
    .happened = L’enregistrement du domaine après le @ est arrivé à échéance, et plus personne n’y reçoit de courrier.
    .outlook = { outlook-after-fix }
    .recipient-admin = Renouvelez le domaine auprès de son bureau d’enregistrement, et vérifiez que ses enregistrements MX sont rétablis.
    .sender = Prévenez le destinataire par un autre moyen. S’il a abandonné le domaine, demandez-lui sa nouvelle adresse.

no-recipient-given = Le message n’a pas de destinataire
    .happened = Le message a été soumis sans aucun destinataire, et n’est donc parti vers personne.
    .outlook = { outlook-after-fix }
    .sender = Saisissez au moins une adresse dans À, Cc ou Cci, et renvoyez-le. S’il vient d’un programme ou d’un formulaire, cherchez pourquoi le destinataire était vide.

recipient-not-resolved = Le destinataire n’est pas une adresse
    .happened = Le programme ou le serveur de l’expéditeur n’a pas pu convertir un destinataire en adresse ; le message n’est donc jamais parti. Ce peut être un simple nom, un contact endommagé ou plusieurs adresses prises pour une seule.
    .outlook = { outlook-after-fix }
    .sender = Supprimez le destinataire et sa suggestion de saisie semi-automatique, puis tapez l’adresse complète. Dans Outlook, séparez les adresses par un point-virgule.
    .sender-2 = Si tous les messages échouent ainsi, vérifiez que le programme dispose d’un compte capable d’envoyer.

return-address-not-valid = L’adresse de retour n’est plus valide
    .happened = Le serveur n’accepte les retours et les réponses automatiques qu’à une adresse de retour marquée qu’il a émise récemment (SRS ou BATV). Ici, la marque est absente, altérée ou trop ancienne. La boîte de la personne peut très bien fonctionner.
    .outlook = { outlook-never }
    .sender = Écrivez un nouveau message à l’adresse habituelle de la personne, sans préfixe tel que SRS0= ou prvs=. Si seule une réponse automatique a été refusée, il n’y a rien à faire.
    .sender-admin = Vérifiez qu’aucun serveur ne change la casse des adresses et que le courrier ordinaire ne part pas avec un chemin de retour vide.

address-malformed = L’adresse est mal formée
    .happened = Ce qui a été saisi comme destinataire n’est pas une adresse e-mail utilisable.
    .outlook = { outlook-never }
    .sender = Retapez l’adresse. Cherchez des espaces, des guillemets, des virgules, deux points de suite, un point final ou une partie manquante après le @.

address-unrouteable = Le serveur n’a trouvé aucune route vers l’adresse
    .happened = Le serveur de l’expéditeur (Exim) n’a trouvé aucun chemin vers cette adresse. Le plus souvent, le domaine n’existe pas. Il se peut aussi que le serveur le prenne pour un domaine local, ou qu’il lui manque un DNS fonctionnel ou un routeur pour le courrier externe.
    .outlook = { outlook-after-fix }
    .sender = Cherchez une faute de frappe après le @, et renvoyez à l’adresse corrigée.
    .sender-admin = Si l’adresse est correcte, exécutez exim -bt avec elle pour voir ce que fait chaque routeur. Vérifiez le DNS du serveur, ses domaines locaux et son relais (smarthost).

no-such-domain = Domaine inexistant
    .happened = Le domaine, c’est-à-dire la partie de l’adresse après le @, n’existe pas dans le DNS.
    .outlook = { outlook-never }
    .sender = Cherchez une faute de frappe après le @, et renvoyez à l’adresse corrigée.
    .recipient-admin = Si l’orthographe est correcte, vérifiez que le domaine n’a pas expiré et que ses enregistrements MX sont en place.
    .sender-admin = Si l’orthographe est correcte et que d’autres domaines échouent aussi, vérifiez le résolveur DNS de votre propre serveur.

mailbox-abandoned-full = Boîte pleine et inutilisée
    .happened = La boîte aux lettres du destinataire est pleine, et personne ne l’a utilisée depuis longtemps.
    .outlook = Renvoyer ne servira à rien, sauf si le destinataire revient à cette boîte.
    .recipient = Connectez-vous, puis supprimez des e-mails ou achetez de l’espace.
    .sender = Demandez au destinataire, par un autre moyen, quelle adresse il utilise désormais.

mailbox-full = Boîte pleine
    .happened = La boîte aux lettres du destinataire est pleine : son quota de stockage est épuisé.
    .outlook = Un nouvel envoi aboutira une fois que le destinataire aura fait de la place.
    .recipient = Supprimez d’anciens e-mails et videz la corbeille, ou demandez plus d’espace.
    .recipient-2 = Chez ce fournisseur, les fichiers et les photos du compte sont aussi décomptés.
    .sender = Prévenez le destinataire par téléphone ou messagerie instantanée, car il l’ignore peut-être.

recipient-moved = Le destinataire a changé d’adresse
    .happened = Le destinataire n’utilise plus cette adresse.
    .outlook = { outlook-never }
    .sender = Obtenez la nouvelle adresse, dans la réponse du serveur ou auprès du destinataire, et mettez vos contacts à jour.

address-ambiguous = L’adresse correspond à plusieurs boîtes
    .happened = Plusieurs entrées de l’annuaire du destinataire portent ce nom ou cette adresse ; le serveur n’a pas pu choisir.
    .outlook = { outlook-after-fix }
    .recipient-admin = Repérez les entrées en double et ne laissez l’adresse que sur l’une d’elles.
    .sender = Demandez au destinataire son adresse complète.

address-takes-no-mail = L’adresse ne sert qu’à envoyer
    .happened = Cette adresse ne sert qu’à l’envoi et n’accepte aucun e-mail.
    .outlook = { outlook-never }
    .sender = Cherchez un autre moyen de contact dans le message qu’elle vous a envoyé.

mailbox-inactive = La boîte n’est pas utilisée
    .happened = La boîte existe, mais elle est inactive, et le fournisseur n’accepte plus d’e-mails pour elle.
    .outlook = Renvoyer ne servira à rien tant que la boîte n’est pas de nouveau utilisée.
    .recipient = Connectez-vous à la boîte pour la réactiver, ou demandez-le à son admin.
    .sender = Joignez le destinataire par un autre moyen et demandez-lui quelle adresse il utilise désormais.

not-in-microsoft-directory = Adresse inexistante chez Microsoft 365
    .happened = Cette adresse n’existe pas dans l’annuaire Microsoft 365 du destinataire. Microsoft l’exprime par « Access denied » ; l’expéditeur n’est pas bloqué.
    .outlook = { outlook-never }
    .sender = { check-spelling }
    .recipient-admin = Si l’adresse devrait exister, vérifiez qu’elle est synchronisée avec Microsoft 365. Pour des boîtes ou dossiers publics hébergés ailleurs, réglez le domaine accepté sur Relais interne.

no-such-mailbox = Adresse inexistante
    .happened = Cette adresse n’existe pas.
    .outlook = { outlook-never }
    .sender = { check-spelling }
    .sender-2 = Si elle semble correcte, demandez au destinataire son adresse actuelle par téléphone ou messagerie instantanée.
    .recipient-admin = Si la boîte est censée exister, vérifiez que ce serveur la connaît : contrôlez sa liste d’utilisateurs et d’alias, et le type sous lequel le domaine est configuré. Dans Postfix, un domaine de boîtes virtuelles ne doit pas figurer aussi dans mydestination.
    .sender-admin = Si l’adresse fonctionne depuis ailleurs, votre propre serveur prend son domaine pour un domaine local et n’a jamais interrogé celui du destinataire. Retirez-en le domaine, ou réglez son routage de messagerie sur distant.
    .recipient-admin-2 = Tout domaine doit accepter les e-mails pour postmaster. Ajoutez cette adresse, comme boîte ou comme alias.
    .recipient-admin-3 = Si l’adresse est censée exister, par exemple parce que vous l’avez publiée, créez la boîte ou l’alias.

mailbox-locked = La boîte est occupée
    .happened = La boîte du destinataire n’a pas pu être ouverte pour l’instant. Elle est peut-être verrouillée par un autre programme ou en cours de déplacement.
    .outlook = { outlook-later }
    .sender = { try-later }
    .recipient-admin = Si cela dure, cherchez un fichier de verrouillage orphelin ou un déplacement de boîte bloqué.

mailbox-disabled = Boîte désactivée
    .happened = La boîte existe, mais elle est désactivée ou suspendue. La personne est peut-être partie, ou le compte est impayé.
    .outlook = Renvoyer ne servira à rien tant que la boîte n’est pas rouverte.
    .recipient-admin = Rouvrez la boîte si elle doit encore servir, et vérifiez sa licence.
    .sender = Joignez le destinataire par un autre moyen et demandez-lui quelle adresse utiliser.

mailbox-unavailable = Adresse inconnue ou fermée
    .happened = Le serveur de réception n’a aucune boîte active à cette adresse. Elle n’a jamais existé, ou elle a été fermée.
    .outlook = { outlook-never }
    .sender = { check-spelling }
    .sender-2 = Si elle semble correcte, demandez au destinataire son adresse actuelle par téléphone ou messagerie instantanée.

## Server

outgoing-server-name-unknown = Nom du serveur sortant introuvable
    .happened = Le nom indiqué pour le serveur sortant (SMTP) n’a pas pu être résolu dans le DNS ; le message n’est donc jamais parti. Le destinataire n’est pas en cause.
    .outlook = { outlook-after-fix }
    .sender-admin = Vérifiez le nom du serveur dans les paramètres. Il faut le nom seul, sans faute de frappe, guillemets, espaces, port ni préfixe comme smtp://.
    .sender-admin-2 = S’il est correct, vérifiez que le DNS fonctionne sur la machine d’envoi, ou dans son conteneur.

outgoing-connection-closed = Le serveur sortant a fermé la connexion
    .happened = Le logiciel a joint son propre serveur sortant, mais celui-ci a fermé la connexion avant la fin de l’envoi du message.
    .outlook = { outlook-later }
    .sender-admin = Les serveurs ferment une connexion qui reste inactive. Faites en sorte que le logiciel en ouvre une nouvelle pour chaque lot d’e-mails, ou teste l’ancienne avant de l’utiliser, puis renvoyez le message.
    .sender-admin-2 = Si une nouvelle connexion échoue aussi, consultez la page d’état du fournisseur ou le journal du serveur.

outgoing-server-unreachable = Le logiciel ne joint pas son serveur
    .happened = Le logiciel d’envoi n’a pas pu se connecter à son propre serveur sortant (SMTP) ; le message n’est donc jamais parti.
    .outlook = { outlook-after-fix }
    .sender-admin-6 = PHPMailer affiche aussi cela après un mot de passe ou un certificat refusé. Réglez SMTPDebug sur 2 pour voir la véritable erreur.
    .sender-admin = Le logiciel a essayé sa propre machine (localhost), où aucun serveur de messagerie ne répond. Donnez-lui le nom du vrai serveur et vérifiez qu’il charge ces paramètres. Dans un conteneur, localhost désigne le conteneur lui-même.
    .sender-admin-7 = La plupart des hébergeurs et des fournisseurs de cloud ou d’accès bloquent le port 25 sortant. Demandez au vôtre de l’ouvrir, ou envoyez par un relais avec authentification sur le port 587.
    .sender-admin-2 = Vérifiez le nom du serveur et le port dans le logiciel : 587 avec STARTTLS, ou 465 avec TLS dès le début.
    .sender-admin-3 = Vérifiez que le serveur de messagerie fonctionne et écoute sur ce port. Un logiciel qui n’a pas reçu ses paramètres essaie localhost, où il n’y en a souvent aucun.
    .sender-admin-4 = Vérifiez qu’aucun pare-feu ne bloque le port. Beaucoup d’hébergeurs et de fournisseurs de cloud ou d’accès bloquent les ports de messagerie sortants, surtout le 25, tant que vous n’en demandez pas l’ouverture ; certains services écoutent aussi sur le 2525.
    .sender-admin-5 = Le système lui-même a interdit la connexion. Avec SELinux, autorisez le serveur web à se connecter (httpd_can_sendmail et httpd_can_network_connect).

no-way-to-send = La machine d’envoi n’est pas configurée pour le courrier
    .happened = Le programme a remis le message au système de messagerie de sa propre machine, qui est absent ou ne peut pas envoyer vers internet. Le message n’est jamais parti.
    .outlook = { outlook-after-fix }
    .sender-admin = Faites passer le programme par le serveur SMTP de votre fournisseur ou par un service d’envoi, avec un nom d’utilisateur et un mot de passe.
    .sender-admin-2 = Ou configurez le serveur de messagerie de la machine avec un hôte relais. Pour Exim sous Debian, lancez dpkg-reconfigure exim4-config. Pour PHP, vérifiez sendmail_path.

local-filter-down = Le filtre de messagerie ne fonctionne pas
    .happened = Le filtre antispam ou antivirus du serveur n’a pas répondu ; le serveur n’a donc pas pu accepter le message.
    .outlook = { outlook-later }
    .recipient-admin = Vérifiez que le service de filtrage (milter, Amavis, Rspamd ou ClamAV) fonctionne, et lisez son journal.

address-being-verified = Adresse en cours de vérification
    .happened = La passerelle du destinataire demande au serveur situé derrière elle si l’adresse existe, et n’a pas encore de réponse.
    .outlook = { outlook-later }
    .sender = { try-later }
    .recipient-admin = Si cela dure, vérifiez que la passerelle peut joindre le serveur de boîtes pour vérifier les adresses.

server-disk-full = Le serveur manque d’espace
    .happened = Le serveur de réception manque d’espace disque ou de mémoire. Cela concerne tout le serveur, pas cette seule boîte.
    .outlook = { outlook-later }
    .recipient-admin = Libérez de l’espace sur les volumes de la file d’attente et des journaux. Les serveurs cessent d’accepter des e-mails bien avant que le disque soit plein.
    .recipient-admin-2 = S’il y a assez de place, vérifiez la taille maximale des messages. Postfix refuse tous les e-mails si l’espace libre n’atteint pas une fois et demie message_size_limit.

connection-refused = Le serveur refuse les connexions
    .happened = La machine qui devrait recevoir les e-mails du destinataire a refusé la connexion. Aucun serveur de messagerie n’y écoute, ou un pare-feu rejette l’expéditeur.
    .outlook = { outlook-later }
    .recipient-admin = Vérifiez que le serveur fonctionne et écoute sur le port 25, que le pare-feu laisse passer l’expéditeur et que l’enregistrement MX pointe vers lui.
    .sender = Vérifiez l’orthographe après le @. En cas d’urgence, joignez le destinataire autrement.
    .sender-admin = Si les e-mails vers d’autres domaines échouent aussi, votre propre pare-feu ou votre fournisseur bloque le port 25 sortant.

connection-dropped = Connexion interrompue
    .happened = La connexion entre les serveurs a été coupée, ou a expiré, avant la fin du message.
    .outlook = { outlook-later }
    .recipient-admin = Si cela se répète, lisez le journal du serveur à cette heure-là et cherchez un pare-feu qui inspecte SMTP.
    .sender-admin = Si seuls les gros messages échouent, vérifiez la MTU du chemin réseau. Si la coupure survient dès l’accueil, l’adresse IP d’envoi est peut-être bloquée.

connection-timed-out = Le serveur ne répond pas
    .happened = Le serveur de messagerie du destinataire n’a pas répondu. Il est en panne, ou quelque chose bloque la connexion en chemin.
    .outlook = { outlook-later }
    .recipient-admin = Vérifiez que le serveur fonctionne, que le port 25 est joignable de l’extérieur et que l’enregistrement MX pointe vers lui.
    .sender-admin = Si les e-mails expirent vers tous les domaines, votre pare-feu, votre fournisseur d’accès ou de cloud bloque le port 25 sortant. Faites-le ouvrir, ou envoyez par un relais sur le port 587.
    .sender = Vérifiez l’orthographe après le @. En cas d’urgence, joignez le destinataire autrement.

unencoded-characters = Caractères non admis dans un e-mail
    .happened = Une adresse, un nom, le mot de passe ou le texte contient un caractère que le logiciel d’envoi n’a pas encodé, comme un accent, un saut de ligne ou un signe invisible.
    .outlook = { outlook-after-fix }
    .sender-admin = Cherchez des accents, des lettres non latines et des espaces ou sauts de ligne parasites dans les adresses, les noms et les paramètres. Faites construire le message par la bibliothèque de messagerie du logiciel, en UTF-8.
    .sender = Retapez les adresses et les noms avec des lettres simples.

commands-out-of-order = Les serveurs se sont mal compris
    .happened = Le serveur n’a pas compris une commande de l’expéditeur, ou l’a reçue dans le mauvais ordre.
    .outlook = { outlook-after-fix }
    .sender-admin = Lisez le dialogue SMTP dans le journal du programme d’envoi ; un refus antérieur est souvent la vraie cause. Vérifiez que le programme se présente par EHLO et attend chaque réponse, et qu’aucun pare-feu ne réécrit SMTP.
    .sender-admin-2 = Une erreur de syntaxe signifie souvent que l’adresse de l’expéditeur ou d’un destinataire est vide ou mal formée. Vérifiez les adresses fournies au programme.

delivery-program-failed = Échec du programme de remise
    .happened = Le serveur du destinataire confie les e-mails de cette adresse à un programme, comme un filtre ou un système de tickets, et ce programme a échoué.
    .outlook = { outlook-after-fix }
    .recipient-admin = Lancez à la main le programme indiqué dans le fichier d’alias ou de transfert, et vérifiez son chemin, ses droits et son journal.
    .sender = { tell-recipient }

mailbox-not-writable = Écriture impossible dans la boîte
    .happened = Le serveur de réception a accepté le message, mais n’a pas pu le ranger dans la boîte.
    .outlook = { outlook-after-fix }
    .recipient-admin = Vérifiez le propriétaire et les droits de la boîte, et que son disque ou sa base de données est monté et sain.
    .sender = { tell-recipient }

server-misconfigured = Le serveur est mal configuré
    .happened = Le serveur qui a répondu a une erreur de configuration, ou ne joint pas sa propre liste d’utilisateurs.
    .outlook = { outlook-after-fix }
    .recipient-admin = Lisez le journal du serveur à l’heure de ce rapport ; il nomme le réglage, la table ou le transfert en cause.
    .recipient-admin-2 = Une table de correspondance est illisible. Vérifiez son chemin et ses droits d’accès. Dans Postfix, générez son fichier .db avec postmap, ou avec newaliases pour les alias.
    .sender = { tell-recipient }

server-busy = Serveur surchargé ou momentanément arrêté
    .happened = Le serveur de réception est surchargé ou hors service pour le moment.
    .outlook = { outlook-later }
    .sender = { try-later }
    .recipient-admin = Si cela dure des heures, vérifiez le service de messagerie et la charge du serveur.

## General

sender-checks-failed = Expéditeur non authentifié
    .happened = Le serveur de réception n’a pas pu confirmer que le message venait bien du domaine de l’expéditeur.
    .outlook = { outlook-after-fix }
    .sender-admin = Si le service qui l’a envoyé est le vôtre, vérifiez que SPF, DKIM et DMARC le couvrent.
    .sender-admin-2 = { check-forgery }
    .sender = Envoyez depuis votre compte habituel, et non par un autre service ou un transfert.

sender-refused = Expéditeur refusé
    .happened = Le serveur de réception n’accepte pas d’e-mails de cet expéditeur ou de son serveur. Il ne dit pas pourquoi.
    .outlook = { outlook-after-fix }
    .sender-admin = Vérifiez l’adresse et le domaine de l’expéditeur, le DNS inverse du serveur et les listes de blocage publiques. Si tout est en ordre, demandez le motif au postmaster du destinataire.
    .recipient-admin = Autorisez cet expéditeur si ces e-mails sont souhaités.

content-refused = Contenu refusé
    .happened = Un filtre a refusé le message à cause de son contenu. Il ne dit pas quel élément.
    .outlook = { outlook-changed }
    .sender = Essayez un message simple, sans liens ni pièces jointes, et partagez les fichiers par un lien.
    .recipient-admin = Cherchez quel filtre l’a refusé, et autorisez-le s’il est souhaité.

server-unreachable = Serveur injoignable
    .happened = Le serveur de messagerie du destinataire n’a pas pu être joint.
    .outlook = { outlook-later }
    .recipient-admin = Vérifiez que le serveur fonctionne, que le port 25 est joignable de l’extérieur et que l’enregistrement MX pointe vers lui.
    .sender = Vérifiez l’orthographe après le @. En cas d’urgence, joignez le destinataire autrement.
    .sender-admin = Si les e-mails vers d’autres domaines échouent aussi, vérifiez le DNS et le pare-feu sortant.

time-ran-out = Aucune remise malgré des tentatives répétées
    .happened = Le serveur d’envoi a essayé à maintes reprises, sans réussir à transmettre le message au serveur du destinataire. Le rapport ne dit pas sur quoi chaque tentative a buté.
    .outlook = { outlook-later }
    .recipient-admin = Vérifiez que le serveur fonctionnait et était joignable, et que les enregistrements MX sont corrects.
    .sender-admin = Le journal ou le suivi des messages du serveur d’envoi montre l’erreur de chaque tentative.
    .sender = Vérifiez l’orthographe après le @. En cas d’urgence, joignez le destinataire autrement.

temporary-fault = Incident passager sur le serveur
    .happened = Le serveur de réception a différé le message en raison d’un problème temporaire, et demande une nouvelle tentative plus tard.
    .outlook = { outlook-later }
    .sender = { try-later }
    .recipient-admin = Si cela dure des heures, lisez le journal du serveur à l’heure de ce rapport.

server-fault = Panne du serveur
    .happened = Le système de messagerie de réception a subi une panne interne.
    .outlook = { outlook-later }
    .recipient-admin = Consultez le journal du serveur à l’heure de ce rapport.
    .sender = Si cela se reproduit, prévenez le destinataire par un autre moyen et transmettez-lui ce rapport.

refused-by-policy = Refusé par une stratégie
    .happened = Une règle du serveur qui a répondu n’autorise pas ce message. La réponse ne dit pas laquelle.
    .outlook = { outlook-after-fix }
    .recipient-admin = Cherchez dans le journal du serveur quelle stratégie a refusé le message, et autorisez l’expéditeur si ces e-mails sont souhaités.
    .sender-admin = Écartez une cause de votre côté : vérifiez SPF, DKIM, DMARC et le DNS inverse, et que le serveur n’est sur aucune liste de blocage.
    .sender = Essayez un message simple, sans liens ni pièces jointes. S’il échoue aussi, transmettez ce rapport au destinataire par un autre moyen.

not-stated = Aucun motif indiqué
    .happened = Le rapport ne dit pas pourquoi.
    .outlook = Le rapport ne dit pas si un nouvel envoi aboutira.
    .sender-admin = Cherchez ce message dans le journal ou le suivi des messages du serveur, qui contient la réponse complète.
    .sender = Vérifiez l’adresse et réessayez une fois. En cas d’échec, joignez le destinataire autrement.

not-recognised = Formulation non reconnue
    .happened = Bouncelens ne reconnaît pas cette formulation.
    .outlook = { outlook-unknown-help }
    .sender-admin = Lisez le texte du serveur, qui dit peut-être quoi faire. Sinon, faites une recherche ou interrogez le postmaster de ce serveur.
    .sender = Si c’est urgent, appelez le destinataire ou demandez-lui une autre adresse.

mailbox-store-unreachable = Le serveur de boîtes ne répond pas
    .happened = Le serveur de messagerie du destinataire a accepté le message, mais ne joint pas le programme qui dépose les e-mails dans les boîtes (LMTP, souvent Dovecot).
    .outlook = { outlook-later }
    .recipient-admin = Vérifiez que le serveur de boîtes fonctionne avec LMTP activé, et qu’il écoute sur le socket, ou l’adresse et le port, qu’utilise le serveur de messagerie. Son propre journal indique pourquoi il s’est arrêté.

relay-wants-sign-in = Le relais sortant exige une connexion
    .happened = Le serveur sortant ou le relais de l’expéditeur n’a pas transmis le message, car la machine émettrice ne s’est pas authentifiée et ne figure pas sur sa liste.
    .outlook = { outlook-after-fix }
    .sender-admin = Faites s’authentifier le serveur émetteur auprès du relais (authentification SMTP sur le port 587), ou autorisez son adresse IP à relayer.
    .sender-admin-2 = Si un mot de passe est déjà défini, le serveur ne l’utilise pas. Dans Postfix, vérifiez smtp_sasl_auth_enable, et que sasl_passwd contient le nom et le port exacts de relayhost.

forwarding-breaks-checks = Le transfert a fait échouer les contrôles
    .happened = Le serveur du destinataire a transféré le message vers une autre boîte, qui l’a rejeté car le serveur de transfert n’a pas le droit d’envoyer pour le domaine de l’expéditeur. Les enregistrements de l’expéditeur sont à laisser tels quels.
    .outlook = { outlook-after-fix }
    .recipient-admin = Faites réécrire l’adresse de retour (SRS) par le serveur de transfert, laissez les signatures DKIM intactes et ajoutez si possible un sceau ARC.
    .recipient = Faites relever votre courrier par l’autre boîte au lieu de le transférer, ou donnez directement cette adresse.

forwarding-breaks-dmarc = Le transfert a fait échouer la vérification DMARC
    .happened = Le serveur du destinataire a transféré le message vers une autre boîte, qui l’a refusé en vertu de la politique DMARC du domaine de l’expéditeur. Après un transfert, seule une signature DKIM peut réussir cette vérification, et le message n’en avait aucune d’intacte.
    .outlook = { outlook-after-fix }
    .recipient-admin = Faites en sorte que le serveur de transfert laisse le message inchangé, sans pied de page ni étiquette dans l’objet, et ajoute un sceau ARC. Une liste de diffusion doit mettre sa propre adresse dans From. Réécrire l’adresse de retour (SRS) ne sert à rien ici.
    .recipient = Faites relever vos e-mails par l’autre boîte au lieu de les transférer, ou donnez cette adresse à vos correspondants.
    .sender-admin = Signez les e-mails de votre domaine avec DKIM, pour qu’ils résistent au transfert. N’ajoutez pas le serveur de transfert à votre enregistrement SPF.

forwarder-blocked = Le serveur de transfert est bloqué
    .happened = Le serveur du destinataire a transféré le message vers une autre boîte, dont le fournisseur bloque ce serveur de transfert. Le serveur de l’expéditeur n’est pas bloqué.
    .outlook = { outlook-after-fix }
    .recipient-admin = Filtrez le spam avant le transfert, vérifiez le DNS inverse du serveur de transfert et demandez au fournisseur ou à sa liste de lever le blocage.

mailbox-store-lacks-smtputf8 = Le système du destinataire ne stocke pas le courrier international
    .happened = Le serveur du destinataire a accepté un message aux adresses ou en-têtes internationaux, mais le système situé derrière ne gère pas SMTPUTF8.
    .outlook = { outlook-after-fix }
    .recipient-admin = Cessez d’annoncer SMTPUTF8 sur le serveur de réception (dans Postfix, smtputf8_enable = no), ou activez-le dans le système situé derrière.
    .sender = En attendant, renvoyez sans accents ni lettres non latines dans les noms, les adresses et l’objet.
    .sender-admin = Si les adresses n’ont pas de caractères spéciaux, un en-tête contient du texte non ASCII brut. Faites-le encoder par le programme d’envoi (RFC 2047).

alias-target-missing = L’alias mène à une adresse qui n’existe plus
    .happened = L’adresse utilisée est un alias, une liste ou un transfert, et elle transmet les e-mails à une adresse qui n’existe pas. L’expéditeur n’a pas fait de faute de frappe, et les autres membres d’une liste ont peut-être reçu le message.
    .outlook = { outlook-after-fix }
    .recipient-admin = Corrigez ou supprimez cette entrée dans l’alias, la liste ou la règle de transfert.
    .recipient = Si vous faites transférer vos e-mails, mettez à jour l’adresse de destination.
    .sender = { tell-recipient }

alias-domain-missing = Le transfert mène à un domaine qui ne reçoit pas d’e-mails
    .happened = L’adresse utilisée transmet les e-mails à une autre, dont le domaine n’existe pas ou ne reçoit pas d’e-mails. L’expéditeur n’a pas fait de faute de frappe.
    .outlook = { outlook-after-fix }
    .recipient-admin = Corrigez ou supprimez cette entrée dans l’alias, la liste ou la règle de transfert.
    .recipient = Si vous faites transférer vos e-mails, mettez à jour l’adresse de destination.
    .sender = { tell-recipient }

own-server-claims-domain = Le serveur d’envoi croit le domaine local
    .happened = Le serveur de l’expéditeur a cherché cette boîte chez lui et ne l’a pas trouvée. Il n’a jamais interrogé le serveur du destinataire ; l’adresse est donc peut-être correcte.
    .outlook = { outlook-after-fix }
    .sender-admin = Si le courrier du domaine est hébergé ailleurs, retirez-le des domaines locaux de ce serveur (mydestination dans Postfix, domaines acceptés dans Exchange, routage des e-mails dans cPanel). S’il est hébergé ici, vérifiez l’orthographe ou créez la boîte.

receivers-dns-failing = Le DNS du serveur de réception ne fonctionne pas
    .happened = Le serveur de réception ne peut pas résoudre de noms dans le DNS ; il refuse donc des expéditeurs dont le domaine et le serveur sont en ordre.
    .outlook = { outlook-after-fix }
    .recipient-admin = Vérifiez le résolveur DNS du serveur : qu’il fonctionne, que le pare-feu laisse sortir ses requêtes et qu’il ne bloque pas ce nom. Dans un chroot ou un conteneur, Postfix a son propre resolv.conf.

client-address-hidden = Le serveur voit une adresse privée comme expéditeur
    .happened = Le serveur de réception a jugé une adresse IP privée ; sa vérification ne pouvait donc qu’échouer. Soit un proxy, un routeur ou Docker masque l’adresse du véritable expéditeur, soit un logiciel du réseau local ne s’est pas authentifié.
    .outlook = { outlook-after-fix }
    .recipient-admin = Si les e-mails externes montrent aussi cette adresse, laissez passer la vraie : utilisez le protocole PROXY ou le réseau de l’hôte, et désactivez la réécriture d’adresses en entrée. Ne faites pas confiance à l’adresse du proxy, car cela créerait un relais ouvert.
    .sender-admin = S’il s’agit d’un logiciel de votre propre réseau, faites-le s’authentifier sur le port 587.

outgoing-port-blocked = Le serveur de l’expéditeur ne peut pas joindre l’extérieur
    .happened = Le serveur de l’expéditeur ne peut pas se connecter aux autres serveurs de messagerie. Son propre pare-feu, son hébergeur ou son fournisseur d’accès bloque le port 25 sortant, comme la plupart le font par défaut.
    .outlook = { outlook-after-fix }
    .sender-admin = Demandez au fournisseur d’ouvrir le port 25 sortant, et vérifiez votre propre pare-feu. S’il reste fermé, envoyez par un relais sur le port 587.
    .sender-admin-2 = Cette tentative s’est faite en IPv6. Si le serveur n’a pas d’IPv6 fonctionnel, limitez-le à IPv4 (inet_protocols = ipv4 dans Postfix).

own-dns-failing = Le serveur de l’expéditeur ne peut pas utiliser le DNS
    .happened = Le serveur de l’expéditeur ne peut pas trouver où remettre les e-mails. Son résolveur DNS ne répond pas, ou répond mal. Le domaine du destinataire n’est pas en cause.
    .outlook = { outlook-after-fix }
    .sender-admin = Testez le DNS depuis le serveur de messagerie lui-même : vérifiez que son résolveur fonctionne, que le pare-feu laisse sortir le port 53 et que DNSSEC est validé. Dans un chroot ou un conteneur, Postfix a son propre resolv.conf.

own-relay-unreachable = Le relais de l’expéditeur ne répond pas
    .happened = Le serveur de l’expéditeur n’a pas pu joindre son propre relais ou filtre ; le message n’a donc pas quitté son côté. Le destinataire n’est pas concerné.
    .outlook = { outlook-later }
    .sender-admin = Vérifiez que le relais ou le filtre fonctionne, que son nom et son port sont corrects dans la configuration et qu’aucun pare-feu ne bloque.

own-server-fault = Problème sur le serveur de l’expéditeur
    .happened = Le serveur de messagerie de l’expéditeur a eu un problème interne. Le destinataire n’est pas concerné.
    .outlook = { outlook-later }
    .sender-admin = Lisez le journal du serveur juste avant cette erreur : un avertissement y nomme le paramètre, le fichier ou le service en cause. Vérifiez l’espace disque et que ses filtres et annuaires fonctionnent.
    .sender-admin-2 = Une table de correspondance est illisible. Vérifiez son chemin et ses droits d’accès. Dans Postfix, générez son fichier .db avec postmap, ou avec newaliases pour les alias.
    .sender-admin-3 = C’est ce que répond Postfix quand un filtre de messagerie (milter) échoue. Vérifiez qu’OpenDKIM, Rspamd ou leur équivalent fonctionne et peut lire ses clés.
    .sender-admin-4 = Le relais (smarthost) indiqué dans les paramètres du serveur ramène au serveur lui-même. Corrigez son nom et son port. Dans Exim, le port suit un double deux-points.

rejected-by-own-server = Rejeté par le serveur de l’expéditeur
    .happened = Une règle du serveur ou du service de l’expéditeur n’autorise pas ce message. Il n’a jamais atteint le serveur du destinataire.
    .outlook = { outlook-after-fix }
    .sender-admin = Vérifiez que le logiciel s’authentifie, et que l’adresse d’expéditeur est celle de ce compte ou une adresse qu’il a le droit d’utiliser.
    .sender-admin-2 = Trouvez la règle dans le journal du serveur ou un suivi des messages, et modifiez-la si le message doit partir.

relay-rejects-greeting = Le relais de Google rejette la salutation du serveur
    .happened = Le relais SMTP de Google a fermé la connexion à la salutation (EHLO), car le serveur a donné un nom qui n’est pas un domaine de l’organisation. Il invite à réessayer plus tard, mais cela ne sert à rien.
    .outlook = { outlook-after-fix }
    .sender-admin = Donnez comme nom EHLO l’un de vos domaines Google Workspace, et non localhost : smtp_helo_name dans Postfix, ou le nom du client dans le programme.

exchange-out-of-date = Le serveur Exchange émetteur est obsolète
    .happened = Microsoft 365 ralentit ou bloque le courrier d’un serveur Exchange local qui n’est plus pris en charge ou auquel manquent des mises à jour de sécurité.
    .outlook = { outlook-after-fix }
    .sender-admin = Mettez à jour ce serveur Exchange. Pour gagner du temps, suspendez la mesure dans le centre d’administration Exchange, sous Rapports > Flux de messagerie ; c’est permis 90 jours par an.

default-domain-limit = Limite des adresses onmicrosoft.com atteinte
    .happened = Microsoft 365 ne permet à une organisation d’écrire qu’à 100 destinataires externes par jour depuis ses adresses onmicrosoft.com, prévues pour les tests.
    .outlook = { outlook-after-fix }
    .sender-admin = Ajoutez votre propre domaine sous Paramètres > Domaines, et faites-en l’adresse principale de chaque boîte qui envoie.

one-domain-at-a-time = Destinataire à envoyer séparément
    .happened = Le serveur de réception veut ce destinataire dans une remise à part, car les autres ont un autre domaine ou d’autres réglages. Les serveurs le font à la tentative suivante.
    .outlook = { outlook-later }
    .sender-admin = Il n’y a rien à faire, sauf si le message revient. Dans ce cas, faites réessayer le programme après une erreur temporaire, ou envoyez à un domaine à la fois.

ip-unknown-to-t-online = T-Online n’a pas approuvé le serveur émetteur
    .happened = T-Online bloque le courrier des adresses IP qu’il ne connaît pas encore ou dont il se méfie. Un nouveau serveur est bloqué même s’il n’a jamais envoyé de spam.
    .outlook = { outlook-after-fix }
    .sender-admin = Donnez au serveur un DNS direct et inverse concordants dans votre domaine, et publiez vos coordonnées sur le site de ce domaine. Écrivez ensuite à l’adresse indiquée dans la réponse, en citant l’adresse IP.

relayed-from-untrusted-pool = Le serveur suivant ne relaie pas pour Microsoft 365
    .happened = Microsoft 365 a transmis le message, et le serveur suivant a refusé de le relayer. Le courrier transféré qui a échoué à SPF et DKIM part d’adresses IP auxquelles les passerelles ne se fient pas. Si le message n’a pas été transféré, ce serveur ne gère pas le domaine du destinataire.
    .outlook = { outlook-after-fix }
    .sender-admin = Si le message a été transféré et que votre courrier entre par une autre passerelle, activez le filtrage amélioré pour les connecteurs. Un suivi des messages montre si le pool de relais a servi.
    .recipient-admin = S’il n’a pas été transféré, vérifiez que les enregistrements MX désignent un serveur qui accepte votre domaine.

## Reports

spam-complaint = Signalé comme spam
    .happened = Le message est arrivé, et le destinataire l’a signalé comme indésirable.
    .outlook = D’autres e-mails à cette adresse nuiront à la réputation de l’expéditeur.
    .sender = N’écrivez plus à cette adresse et retirez-la de la liste de diffusion.

unsubscribe-request = Désabonnement demandé
    .happened = Le destinataire a demandé à ne plus recevoir ces e-mails.
    .outlook = D’autres e-mails à cette adresse nuiront à la réputation de l’expéditeur.
    .sender = N’écrivez plus à cette adresse et retirez-la de la liste de diffusion.

reported-as-virus = Signalé comme contenant un virus
    .happened = Le message a été signalé comme contenant un virus.
    .outlook = D’autres e-mails de ce genre feront bloquer le serveur d’envoi.
    .sender-admin = Si le message vient de vos systèmes, analysez l’ordinateur de l’expéditeur et changez le mot de passe du compte.

reported-as-fraud = Signalé comme fraude
    .happened = Le message a été signalé comme fraude ou hameçonnage.
    .outlook = D’autres e-mails de ce genre feront bloquer le serveur d’envoi.
    .sender-admin = Vérifiez si le compte a été piraté, ou si quelqu’un usurpe votre adresse.

reported-failing-checks = Échec signalé des vérifications de l’expéditeur
    .happened = Un message portant le domaine de l’expéditeur dans son adresse d’expéditeur a échoué à la vérification SPF, DKIM ou DMARC. Il a pu être remis malgré tout.
    .outlook = C’est un rapport destiné au propriétaire du domaine, pas un rapport de non-remise.
    .sender-admin = Si le serveur qui l’a envoyé est le vôtre, faites-le signer avec DKIM pour votre domaine et ajoutez-le à l’enregistrement SPF.
    .sender-admin-2 = { check-forgery }

not-processed = Arrivé, mais non traité
    .happened = Le message est arrivé, mais le logiciel du destinataire n’a pas pu le traiter.
    .outlook = { outlook-after-fix }
    .recipient-admin = Cherchez pourquoi le programme de réception n’a pas pu traiter le message, puis redemandez-le.
