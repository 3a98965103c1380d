### Model-written and unreviewed. It follows ../en/reasons.ftl and the rows in assets/reasons; see glossary.md.

## Shared by several reasons

outlook-never = Volver a enviarlo a la misma dirección no servirá.
outlook-later = Volver a enviarlo más tarde puede funcionar.
outlook-after-fix = Volver a enviarlo no servirá hasta que se corrija.
outlook-changed = Volver a enviar el mismo mensaje no servirá.
outlook-smaller = Volver a enviarlo solo servirá si el mensaje es más pequeño.
outlook-unknown-help = No se sabe si enviar de nuevo servirá.
check-forgery = Si nadie de su organización lo envió, alguien suplantó su dirección y la comprobación cumplió su función: no cambie nada.
check-spelling = Revise cómo está escrita la dirección. Escríbala de nuevo, ya que el programa de correo puede sugerir una antigua.
share-as-link = Comparta los archivos grandes con un enlace, comprímalos o repártalos en varios mensajes. Los adjuntos crecen un tercio al enviarse por correo.
tell-recipient = Avise al destinatario por otro medio y pásele este informe.
try-later = Si el mensaje fue devuelto, envíelo de nuevo dentro de una hora.

## Account

app-password-required = Se necesita una contraseña de aplicación
    .happened = El proveedor del remitente no permite que los programas de correo inicien sesión con la contraseña habitual de la cuenta.
    .outlook = { outlook-after-fix }
    .sender = Cree una contraseña de aplicación en los ajustes de seguridad de su cuenta y escríbala en el programa de correo en lugar de la habitual.
    .sender-2 = Google solo ofrece contraseñas de aplicación si la verificación en dos pasos está activada.
    .sender-3 = El proveedor la llama código de autorización. Para obtenerlo, active SMTP en los ajustes de su correo web.
    .sender-4 = Si el programa ofrece iniciar sesión en la página de su proveedor, use mejor esa opción.

smtp-auth-disabled = El envío por SMTP está desactivado
    .happened = El proveedor del remitente no permite que esta cuenta se autentique por SMTP (SMTP AUTH), así que el programa o dispositivo no puede enviar. El problema no es la contraseña.
    .outlook = { outlook-after-fix }
    .sender-admin = En los ajustes del proveedor, permita que este buzón envíe desde programas de correo (SMTP).
    .sender-admin-2 = En Microsoft 365, marque «SMTP autenticado» en Usuarios > Usuarios activos > Correo > Administrar aplicaciones de correo electrónico, o ejecute Set-CasMailbox con -SmtpClientAuthenticationDisabled $false. Hágalo solo para este buzón.
    .sender-admin-3 = Los valores predeterminados de seguridad de Entra también lo bloquean. Una cuenta personal de Outlook.com solo admite OAuth, no contraseñas.

modern-sign-in-required = No se permite iniciar sesión con contraseña
    .happened = El proveedor del remitente, o una directiva de inicio de sesión de su organización, ya no acepta de este programa una simple contraseña (autenticación básica).
    .outlook = { outlook-after-fix }
    .sender-admin = Pase el programa o dispositivo a OAuth (autenticación moderna). Si no lo admite, envíe mediante un conector o un servicio de envío.
    .sender-admin-2 = En Microsoft 365, el registro de inicio de sesión de Entra muestra si lo rechazaron los valores predeterminados de seguridad o una directiva de acceso condicional.

browser-sign-in-required = Hay que confirmar el inicio de sesión
    .happened = El proveedor del remitente desconfió de este inicio de sesión y quiere que se confirme en un navegador.
    .outlook = { outlook-after-fix }
    .sender = Inicie sesión en la cuenta de envío desde un navegador y confirme allí cualquier alerta de seguridad.
    .sender-2 = Después, dé al programa una contraseña de aplicación. Si usa «Enviar como» de Gmail, escríbala en Configuración > Cuentas > Enviar como > editar información.

send-mail-as-outdated = Hay que actualizar «Enviar como»
    .happened = Gmail no pudo iniciar sesión en la otra cuenta desde la que se envió este mensaje. Probablemente cambió su contraseña o su servidor.
    .outlook = { outlook-after-fix }
    .sender = En Gmail, abra Configuración > Cuentas > Enviar como > editar información, y escriba el servidor, el puerto y la contraseña actual (o de aplicación) de esa cuenta.

too-many-sign-ins = Demasiados inicios de sesión
    .happened = La cuenta ha intentado iniciar sesión demasiadas veces y el proveedor la ha bloqueado un tiempo.
    .outlook = { outlook-later }
    .sender = Detenga el programa, revise su contraseña y espere una hora antes de reintentarlo. Busque algún dispositivo antiguo que siga usando una contraseña anterior.
    .sender-admin = Haga que el programa envíe muchos mensajes por una sola conexión, sin autenticarse para cada uno.

sign-in-service-down = No se pudo comprobar el inicio de sesión
    .happened = El propio servidor de correo del remitente no pudo comprobar el usuario y la contraseña, así que el mensaje no salió. La contraseña no tiene por qué ser incorrecta.
    .outlook = { outlook-later }
    .sender-admin = Compruebe que el servicio que verifica los inicios de sesión (el proceso auth de Dovecot, saslauthd, LDAP o una base de datos) funciona y es accesible. El registro de correo indica el fallo.
    .sender = Vuelva a enviar el mensaje dentro de unos minutos. Si falla de nuevo, avise a su administrador de correo.

sign-in-method-unsupported = Método de autenticación no aceptado
    .happened = El programa de envío y su servidor de correo no tienen ningún método de autenticación en común.
    .outlook = { outlook-after-fix }
    .sender-admin = Configure el programa en el puerto 587 con STARTTLS, o en el 465 con TLS. La mayoría de los servidores solo ofrecen autenticación en una conexión cifrada.
    .sender-admin-2 = Elija un método de autenticación que el servidor anuncie, como «Contraseña normal» u OAuth. Si el servidor no requiere autenticación, quite el usuario y la contraseña de los ajustes.
    .sender-admin-3 = En Postfix, instale los módulos SASL (libsasl2-modules o cyrus-sasl-plain) y ponga smtp_sasl_security_options = noanonymous.

sender-mailbox-full = El buzón del propio remitente está lleno
    .happened = El buzón desde el que se envió el mensaje está lleno. El problema no es el buzón del destinatario.
    .outlook = { outlook-after-fix }
    .sender = Elimine correo antiguo del buzón que envía, también de Elementos enviados, y vacíe la papelera.
    .sender-admin = Aumente la cuota de ese buzón. Si una impresora o un programa envía desde él, haga que Elementos enviados se vacíe con regularidad.

send-as-denied = No se permite usar esta dirección de remitente
    .happened = La cuenta que inició sesión no puede enviar como la dirección indicada como remitente, ni en su nombre.
    .outlook = { outlook-after-fix }
    .sender-admin = Ponga como remitente la dirección de la cuenta que inicia sesión, o permita que esa cuenta use la otra dirección: añádala como alias o autorice su dominio.
    .sender-admin-2 = En Exchange, dé a la cuenta el permiso «Enviar como» o «Enviar en nombre de» en Buzón > Delegación. Un permiso nuevo puede tardar una hora en aplicarse.
    .sender-admin-3 = Puede que el servidor compruebe la dirección de retorno (MAIL FROM, el remitente del sobre), que un programa puede establecer aparte del campo De. Configúrela también.
    .sender = Mientras tanto, elija su propia dirección en el campo De. En un programa o escáner, ponga como remitente el mismo nombre de usuario.

sender-not-verified = Dirección no verificada en el servicio de envío
    .happened = El servicio de envío solo envía desde direcciones y dominios verificados en él. Una cuenta de prueba o de entorno aislado quizá solo pueda escribir a destinatarios verificados.
    .outlook = { outlook-after-fix }
    .sender-admin-6 = Este mensaje se estaba reenviando, así que la dirección del campo De es de un tercero. Haga que su servidor la sustituya por una de su propio dominio, o reenvíe sin este servicio.
    .sender-admin = Verifique la dirección del campo De o su dominio en la consola del servicio de envío. Para un dominio, hay que añadir los registros DNS que le indique el servicio.
    .sender-admin-2 = En Amazon SES, mire en Identidades, en la región desde la que envía.
    .sender-admin-3 = En SendGrid, mire en Settings > Sender Authentication. La dirección del campo De debe coincidir exactamente.
    .sender-admin-4 = Si lo que no está verificado es un destinatario, la cuenta sigue en el entorno aislado (sandbox). Solicite acceso de producción.
    .sender-admin-5 = Si ya tiene un dominio verificado, el programa está usando por error el dominio del entorno aislado (sandbox). Revise sus ajustes.

sign-in-token-refused = El inicio de sesión guardado ya no es válido
    .happened = El programa se autentica con un token (OAuth) en lugar de una contraseña, y el proveedor del remitente ya no acepta ese token. Ha caducado o se ha revocado.
    .outlook = { outlook-after-fix }
    .sender = Vuelva a conectar la cuenta en el programa para que obtenga un token nuevo. Un cambio de contraseña puede revocar el anterior.
    .sender-admin = Compruebe que el programa renueva su token, que pide el permiso para enviar correo y que su secreto de cliente no ha caducado.

sign-in-ip-not-allowed = No se permite iniciar sesión desde esta IP
    .happened = El propio proveedor o servicio de envío del remitente solo permite que esta cuenta envíe desde las direcciones IP de su lista, y el programa se conectó desde otra.
    .outlook = { outlook-after-fix }
    .sender-admin = Si el programa es suyo, añada su dirección IP pública a las permitidas en los ajustes de seguridad de la cuenta. Puede cambiar al trasladar un servidor. Si no es suyo, sustituya la contraseña o la clave de la cuenta.

relay-password-rejected = El relay no acepta la contraseña
    .happened = El propio servidor del remitente inicia sesión en un relay o servicio de envío, que rechazó su usuario o su contraseña. Por esa vía no sale ningún correo.
    .outlook = { outlook-after-fix }
    .sender-admin = Revise el usuario y la contraseña que el servidor tiene para su relay. En Postfix están en sasl_passwd, con exactamente el mismo nombre y puerto que relayhost; ejecute postmap tras cada cambio.
    .sender-admin-2 = Google no acepta aquí la contraseña habitual. Active la verificación en dos pasos y use una contraseña de aplicación.
    .sender-admin-3 = En Microsoft 365, compruebe que el buzón tiene licencia, que tiene activado «SMTP autenticado» y que no lo bloquean la autenticación multifactor ni los valores predeterminados de seguridad.
    .sender-admin-4 = Un servicio de envío pide sus propias credenciales SMTP o una clave de API, no la contraseña de su sitio web.

password-rejected = Contraseña no aceptada
    .happened = El propio servidor del remitente rechazó el nombre de usuario o la contraseña, así que el mensaje no llegó a salir.
    .outlook = { outlook-after-fix }
    .sender = Google no acepta aquí su contraseña habitual. Active la verificación en dos pasos, cree una contraseña de aplicación y escríbala en el programa.
    .sender-2 = Revise el nombre de usuario (normalmente su dirección completa) y la contraseña en los ajustes del servidor saliente del programa, y compruebe que el servidor es el que corresponde a esta cuenta.
    .sender-3 = Con verificación en dos pasos, y en muchos proveedores de correo gratuito, necesita una contraseña de aplicación, y el acceso desde otros programas debe estar activado en los ajustes.
    .sender-admin = Amazon SES pide sus propias credenciales SMTP, creadas para la región desde la que envía. Una clave de acceso no sirve.
    .sender-admin-2 = En SendGrid, el nombre de usuario es la palabra «apikey», y la contraseña es una clave de API con permiso para enviar correo.
    .sender-admin-3 = En Microsoft 365, compruebe que el buzón tiene licencia, que tiene activado «SMTP autenticado» y que no lo bloquean la autenticación multifactor ni los valores predeterminados de seguridad.
    .sender-admin-4 = Compruebe que la cuenta no está bloqueada y puede autenticarse por SMTP. En un archivo de configuración, busque comillas, espacios o signos como $ y # que alteren la contraseña por el camino.
    .sender-admin-5 = Un servicio de envío pide sus propias credenciales SMTP o una clave de API, no la contraseña de su sitio web.

account-restricted = La cuenta del remitente está restringida
    .happened = El propio proveedor del remitente ha bloqueado el envío de correo desde esta cuenta, porque envió demasiado correo o lo que parecía spam. A menudo la cuenta ha sido secuestrada.
    .outlook = { outlook-after-fix }
    .sender-admin = Proteja primero la cuenta: cambie su contraseña, active la verificación en dos pasos, cierre sus sesiones y quite los reenvíos y las reglas de bandeja de entrada que no creó el titular.
    .sender-admin-2 = Después, pida al soporte del proveedor que levante el bloqueo, o levántelo en el panel del alojamiento.
    .sender-admin-3 = Después, levante el bloqueo en Entidades restringidas, en el portal de Microsoft Defender.
    .sender-admin-4 = Después, levante el bloqueo en la página UnblockMe de Zoho.
    .sender-2 = Con una cuenta gratuita de Outlook.com, inicie sesión en la web y verifique la cuenta como se le pida. Así se levanta el bloqueo.
    .sender = Busque en Elementos enviados correo que usted no escribió, y avise a su administrador de correo.

sending-paused = El servicio de envío ha pausado la cuenta
    .happened = El servicio de envío ha suspendido esta cuenta, normalmente por demasiados rebotes o quejas por spam, o hasta revisarla.
    .outlook = { outlook-after-fix }
    .sender-admin = Lea el aviso en la consola del servicio. Quite las direcciones que rebotaron o se quejaron, sustituya las credenciales filtradas y responda a la revisión del servicio.

organisation-blocked = Toda la organización tiene el envío bloqueado
    .happened = Microsoft 365 ha bloqueado el correo saliente de toda la organización del remitente, porque demasiados mensajes parecían spam.
    .outlook = { outlook-after-fix }
    .sender-admin = Localice las cuentas secuestradas o los conectores abiertos en las alertas del portal de Defender y protéjalos. Después, pida al soporte de Microsoft que levante el bloqueo.

low-trust-outbound-pool = Microsoft 365 aún no confía en esta organización
    .happened = Microsoft 365 envía el correo de esta organización desde direcciones IP de baja reputación y lo rechaza allí. Es habitual en suscripciones nuevas y de prueba.
    .outlook = { outlook-after-fix }
    .sender-admin = Abra un caso con el soporte de Microsoft y pida una excepción para el inquilino. También ayuda asignar licencias de pago a los usuarios.

unregistered-sending-domain = El dominio de envío no está registrado
    .happened = Microsoft 365 ha detenido el correo de un dominio que la organización del remitente no ha añadido a su cuenta.
    .outlook = { outlook-after-fix }
    .sender-admin = Añada y verifique el dominio en Configuración > Dominios, para que sea un dominio aceptado. Compruebe también que no se abusa de los conectores.

credits-used-up = Plan de envío agotado
    .happened = La cuenta del servicio de envío ha consumido todo el correo que permite su plan.
    .outlook = { outlook-after-fix }
    .sender-admin = Consulte las páginas de uso y facturación del servicio. Amplíe el plan o espere al siguiente periodo.

organisation-sending-limit = Límite de envío de la organización alcanzado
    .happened = La organización del remitente ha enviado todo el correo externo que su proveedor permite por ahora. El límite suele contar las últimas 24 horas.
    .outlook = { outlook-later }
    .sender-admin = Averigüe qué envía tanto en los informes de flujo de correo del proveedor, y descarte una cuenta secuestrada. Pase el correo masivo a un servicio de envío.
    .sender = Espere hasta un día y vuelva a enviarlo.

failure-limit-reached = Demasiados mensajes fallidos en esta hora
    .happened = El alojamiento web del remitente ha detenido el correo del dominio durante una hora, porque demasiados mensajes fallaron o se aplazaron.
    .outlook = { outlook-later }
    .sender-admin = En cPanel, abra el seguimiento de entregas (Track Delivery) para ver qué falla. Quite las direcciones o los reenvíos inactivos, y descarte un buzón o script secuestrado.
    .sender-admin-2 = El alojamiento puede subir «Maximum percentage of failed or deferred messages a domain may send per hour» en WHM.

hourly-sending-limit = Límite de envío por hora alcanzado
    .happened = La cuenta o el dominio del remitente ha enviado en una hora más correo del que permite su proveedor.
    .outlook = { outlook-later }
    .sender-admin = Busque un buzón secuestrado o un formulario web del que se abuse. Si el correo es suyo, espácielo o pida al alojamiento que suba el límite (en WHM, «Maximum Hourly Email by Domain Relayed»).
    .sender = Espere una hora y vuelva a enviarlo.

sending-limit-reached = Límite de envío del remitente alcanzado
    .happened = La cuenta del remitente ha alcanzado el límite de envío de su propio proveedor. El destinatario no tiene ningún problema.
    .outlook = { outlook-later }
    .sender = Espere a que se restablezca el límite; una cuota diaria tarda hasta 24 horas. Use un servicio de envío para los envíos masivos.
    .sender-admin = Si el titular no envió tanto, la cuenta ha sido secuestrada: cambie su contraseña. Un servicio de envío puede ampliar su cuota si se le pide.
    .sender-admin-2 = Si el servidor es suyo, aumente en él el límite de envío de la cuenta.

external-forwarding-blocked = El reenvío automático está desactivado
    .happened = Un buzón intentó reenviar automáticamente este mensaje a una dirección externa, y la organización de ese buzón no lo permite. La dirección externa no rechazó nada.
    .outlook = { outlook-after-fix }
    .sender-admin = Si el reenvío es deseado, permítalo para este buzón: en el portal de Defender, añada una directiva contra correo no deseado saliente con «Reglas de reenvío automático» en Activado.
    .sender-admin-2 = Si el titular no configuró el reenvío, la cuenta ha sido secuestrada. Quite la regla y cambie la contraseña.
    .sender = Reenvíe el mensaje a mano o quite la regla de reenvío.

recipient-blocked-by-own-organisation = La organización del remitente bloquea a este destinatario
    .happened = La propia organización del remitente ha bloqueado el correo a esta dirección o dominio. Un solo destinatario bloqueado detiene el mensaje para todos.
    .outlook = { outlook-after-fix }
    .sender-admin = Busque la dirección o el dominio en la lista de permitidos o bloqueados de inquilinos del portal de Defender, y quite la entrada si ya no se desea.
    .sender = Vuelva a enviar el mensaje sin el destinatario bloqueado.

may-not-send-outside = El remitente no puede escribir a direcciones externas
    .happened = La propia organización del remitente no permite que esta cuenta envíe correo a direcciones externas.
    .outlook = { outlook-after-fix }
    .sender-admin = Si la cuenta debe llegar a direcciones externas, exclúyala de la regla de flujo de correo o de la directiva de envío que lo impide.
    .sender = Pida ese permiso a su administrador de correo, o que envíe el mensaje alguien que lo tenga.

data-loss-rule = Detenido por contenido confidencial
    .happened = Una regla de prevención de pérdida de datos, normalmente de la organización del remitente, encontró en el mensaje algo que no puede enviarse así.
    .outlook = { outlook-changed }
    .sender = Quite los datos confidenciales, como números de tarjeta o de identidad, o envíelos como indique su organización.
    .sender-admin = Si la regla saltó por error, busque la coincidencia en sus alertas y añada una excepción.

unsubscribed-at-service = El destinatario se ha dado de baja
    .happened = El servicio de envío no intentó la entrega, porque el destinatario se dio de baja o marcó un correo anterior como spam.
    .outlook = { outlook-never }
    .recipient = Vuelva a suscribirse si al final quiere este correo.
    .sender = Quite la dirección de la lista. No levante la supresión salvo que lo pida el destinatario.

address-suppressed = La dirección está en una lista de supresión
    .happened = El servicio de envío no intentó la entrega, porque un correo anterior a esta dirección rebotó o provocó una queja.
    .outlook = { outlook-after-fix }
    .sender-admin = Consulte el primer rebote en la lista de supresión del servicio. Si la dirección funciona hoy, quítela de esa lista y vuelva a enviar. Si no, deje de escribirle.

direct-send-refused = El envío directo está desactivado
    .happened = El mensaje llegó desde fuera de Microsoft 365 sin autenticarse, pero con una dirección de remitente del propio dominio del destinatario. La organización rechaza ese correo (RejectDirectSend). Suele venir de un escáner, un sitio web o un servicio en la nube.
    .outlook = { outlook-after-fix }
    .recipient-admin = Si usa ese dispositivo o servicio, añada un conector de entrada de asociado para su dirección IP o certificado, en el Centro de administración de Exchange, en Flujo de correo > Conectores. Si no, la dirección se falsificó: no cambie nada.
    .sender-admin = Haga que el dispositivo o servicio se autentique, o dele un remitente de sobre de otro dominio.

connector-not-matched = Ningún conector coincide con el servidor de envío
    .happened = Microsoft 365 no pudo saber a qué organización pertenece el servidor de envío, así que no retransmitió el mensaje.
    .outlook = { outlook-after-fix }
    .sender-admin = En el Centro de administración de Exchange, en Flujo de correo > Conectores, compruebe que el conector de entrada incluye la dirección IP o el nombre de certificado actual del servidor. Cualquiera de los dos puede haber cambiado.
    .sender-admin-2 = Compruebe que el servidor envía al nombre MX de su propio dominio.

relay-service-not-set-up = Servidor no registrado en el servicio de relay
    .happened = El servicio de relay SMTP de Google no conoce este servidor, o el dominio desde el que envía.
    .outlook = { outlook-after-fix }
    .sender-admin = En la consola de administración, en Aplicaciones > Google Workspace > Gmail > Enrutamiento > Servicio de relay SMTP, añada la dirección IP del servidor o permita la autenticación SMTP.
    .sender-admin-2 = Haga que el servidor indique uno de sus dominios registrados en su saludo HELO y en la dirección del remitente.

high-volume-account-misused = Cuenta de High Volume Email sin configurar
    .happened = La cuenta de High Volume Email (HVE) de Microsoft 365 no está configurada para este uso o esta aplicación.
    .outlook = { outlook-after-fix }
    .sender-admin = Revise la cuenta y sus aplicaciones permitidas en el Centro de administración de Exchange, en Flujo de correo > High Volume Email.

journaling-not-supported = No se aceptan informes de diario
    .happened = Una regla de diario envía copias del correo a un buzón de Microsoft 365, que no las acepta.
    .outlook = { outlook-after-fix }
    .sender-admin = Dirija la regla de diario a un buzón local o a un archivo externo, o quítela.

outgoing-spam-filter = Detenido por el filtro antispam del remitente
    .happened = El filtro antispam del propio proveedor del remitente detuvo el mensaje al salir. El servidor del destinatario nunca lo vio.
    .outlook = { outlook-changed }
    .sender = Pruebe con un mensaje sencillo, sin enlaces, firma ni adjuntos, para averiguar qué activa el filtro.
    .sender-admin = Pregunte al proveedor qué regla saltó, y compruebe que no se abusa de la cuenta.

sign-in-required = El programa tiene que autenticarse
    .happened = El programa o dispositivo intentó enviar sin autenticarse, y el servidor solo acepta correo tras la autenticación.
    .outlook = { outlook-after-fix }
    .sender = En los ajustes del servidor saliente (SMTP), active la autenticación y escriba el usuario y la contraseña de la cuenta. Use el puerto 587 con STARTTLS.
    .sender-2 = El programa sí intentó autenticarse. Compruebe que lo consiguió y que la cuenta puede usar la dirección del campo De.
    .sender-admin = Use el puerto 587 con STARTTLS y compruebe que el programa recibe realmente el usuario y la contraseña. Si el dispositivo no puede autenticarse, haga que envíe por un servidor de retransmisión o un conector que conozca su dirección IP.
    .sender-admin-2 = Si el programa tiene usuario y contraseña, su autenticación falló. En Microsoft 365, compruebe que el buzón tiene activado «SMTP autenticado» y que no lo bloquean la autenticación multifactor ni los valores predeterminados de seguridad.
    .sender-admin-3 = Si el programa tiene usuario y contraseña, su autenticación falló. Google exige una contraseña de aplicación.

## Authentication

bulk-sender-requirements = Al dominio le falta SPF, DKIM o DMARC
    .happened = El proveedor del destinatario exige que los dominios que envían mucho correo superen SPF y DKIM y publiquen un registro DMARC. Este mensaje no lo cumplió.
    .outlook = { outlook-after-fix }
    .sender-admin = Haga que el servicio que lo envió supere tanto SPF como DKIM, uno de ellos con el dominio de la dirección del campo De.
    .sender-admin-2 = Publique un registro DMARC si no lo hay; basta con p=none.
    .sender-admin-3 = { check-forgery }

dmarc-record-missing = El dominio no tiene registro DMARC
    .happened = El proveedor del destinatario exige que el dominio del remitente publique una directiva DMARC, y no encontró ninguna.
    .outlook = { outlook-after-fix }
    .sender-admin = Añada al DNS del dominio un registro TXT llamado _dmarc. Para empezar basta con «v=DMARC1; p=none».

from-not-aligned = La dirección del remitente no coincide con SPF ni DKIM
    .happened = SPF o DKIM solo se superó para un dominio distinto del de la dirección del remitente. DMARC exige que ambos coincidan (alineación).
    .outlook = { outlook-after-fix }
    .sender-admin = Haga que el servicio de envío firme con DKIM para su propio dominio, o dele una dirección de retorno (MAIL FROM) de su dominio. La mayoría de los servicios lo llaman autenticación de dominio.

authentication-lookup-failed = El DNS del remitente no respondió
    .happened = El servidor receptor no pudo consultar los registros SPF, DKIM o DMARC del remitente, porque el DNS no respondió a tiempo.
    .outlook = { outlook-later }
    .sender-admin = Si se repite, compruebe que responden todos los servidores de nombres del dominio, y los de cada dominio que incluye el registro SPF.

spf-helo-failed = Falló la comprobación SPF del nombre del servidor
    .happened = El servidor receptor comprobó el SPF del nombre con el que se presentó el servidor de envío (HELO), y el registro de ese nombre no incluye al servidor. El registro del dominio del remitente puede estar bien.
    .outlook = { outlook-after-fix }
    .sender-admin = Si el servidor es suyo, dé a su nombre HELO un registro SPF que lo autorice, como «v=spf1 a -all», o haga que se presente con un nombre que ya lo tenga.
    .sender-admin-2 = { check-forgery }

spf-record-invalid = El registro SPF es incorrecto
    .happened = El registro SPF del dominio del remitente no se puede usar tal como está.
    .outlook = { outlook-after-fix }
    .sender-admin = Compruebe que el dominio tiene un solo registro SPF, que necesita como máximo 10 consultas DNS y que no contiene erratas, +all ni dominios caducados.

dmarc-failed = Falló la comprobación DMARC
    .happened = El mensaje no superó la comprobación DMARC: ni SPF ni DKIM probaron que viniera del dominio de la dirección del remitente, y la directiva de ese dominio pide rechazar ese correo.
    .outlook = { outlook-after-fix }
    .sender-admin = Averigüe qué servicio lo envió. Si es suyo, haga que firme con DKIM para su dominio e inclúyalo en el registro SPF, de modo que uno de los dos esté alineado con la dirección del remitente.
    .sender-admin-2 = { check-forgery }
    .sender = Envíe mediante el proveedor al que pertenece su dirección. Un formulario web o un boletín no puede usar como remitente una dirección de Gmail, Yahoo u otro tercero. Un reenvío también puede hacer fallar la comprobación.
    .recipient-admin = Si su servidor solo reenvió este mensaje, lo modificó por el camino e invalidó así la firma DKIM del remitente. Reenvíelo sin cambios, sin pie de mensaje ni etiqueta en el asunto.

not-authenticated = No se superó ni SPF ni DKIM
    .happened = El proveedor del destinatario solo acepta correo si SPF o DKIM prueba que viene del dominio del remitente. Ninguno lo probó.
    .outlook = { outlook-after-fix }
    .sender-admin = Si el servidor de envío es suyo, inclúyalo en el registro SPF del dominio, active la firma DKIM y publique su clave en el DNS.
    .sender-admin-3 = El mensaje salió por IPv6, así que el registro SPF también tiene que incluir esa dirección.
    .sender-admin-2 = { check-forgery }

dkim-failed = Falló la comprobación DKIM
    .happened = El mensaje no tiene una firma DKIM válida del dominio del remitente.
    .outlook = { outlook-after-fix }
    .sender-admin = Active la firma DKIM en el servicio que lo envió, y compruebe que la clave de su selector está publicada en el DNS. Cualquier cambio posterior a la firma, como un pie de página, la invalida.

spf-failed = Falló la comprobación SPF
    .happened = El mensaje vino de un servidor que no figura en el registro SPF del dominio del remitente.
    .outlook = { outlook-after-fix }
    .sender-admin = Si ese servidor o servicio es suyo, añádalo al registro SPF del dominio (un registro TXT del DNS). Si el mensaje se reenvió por el camino, quien lo reenvía debe reescribir el remitente (SRS).
    .sender-admin-2 = { check-forgery }
    .sender = Envíe mediante el servidor saliente de su proveedor.

anti-spoofing-rule = Tomado por un remitente suplantado
    .happened = Una regla antisuplantación de la puerta de enlace del destinatario rechazó el mensaje. Suele saltar cuando un correo externo lleva un remitente del propio dominio del destinatario.
    .outlook = { outlook-after-fix }
    .recipient-admin = Si usted usa ese servicio de envío, exímalo de esa regla.
    .recipient-admin-2 = En Mimecast, añada una directiva Anti-Spoofing que no actúe sobre las direcciones IP o el registro SPF del servicio.
    .sender-admin = Envíe desde un dominio propio y compruebe que supera SPF y DKIM.

arc-failed = El sello del reenvío no es válido
    .happened = El mensaje se reenvió, y no se pudo verificar el sello (ARC) que le puso quien lo reenvió.
    .outlook = { outlook-after-fix }
    .sender-admin = Revise en el DNS la clave ARC de la lista o del servidor que reenvía, y que nada cambie el mensaje después de sellarlo.

## Sender

sender-verify-failed = La dirección del remitente no puede recibir correo
    .happened = El servidor receptor probó si la dirección del remitente puede recibir correo, y la prueba falló. Un «no such user» en la respuesta se refiere al remitente, no al destinatario.
    .outlook = { outlook-after-fix }
    .sender-admin = Haga que la dirección de retorno sea un buzón o alias real, y compruebe que los registros MX de su dominio llevan a un servidor que la acepta, también con remitente vacío.
    .sender = Revise si su propia dirección tiene una errata en los ajustes de la cuenta del programa de correo.

sender-domain-unresolvable = El dominio del remitente no está en el DNS
    .happened = El servidor receptor no encontró un servidor de correo para el dominio del remitente, así que rechazó el mensaje. El problema no es la dirección del destinatario.
    .outlook = { outlook-after-fix }
    .sender-admin = Compruebe que el dominio del remitente no ha caducado y tiene un registro MX operativo, que apunte a un nombre con registro A. Un servidor o script no debe enviar con un nombre local como root@localhost.
    .sender = Revise si su propia dirección tiene una errata después de la @ en el programa de correo.
    .recipient-admin = Si el dominio sí existe, el resolutor DNS del propio servidor receptor falla o bloquea la consulta. Pruébelo desde ese servidor.

sender-address-invalid = La dirección del remitente no es válida
    .happened = El servidor no aceptó la dirección del propio remitente: está mal formada, incompleta o no la conoce.
    .outlook = { outlook-after-fix }
    .sender = Revise la dirección del remitente en el programa o la aplicación. Necesita un nombre, una @ y un dominio completo, sin espacios ni caracteres sobrantes.
    .sender-admin = Revise el remitente del sobre (MAIL FROM) que establece la aplicación. Debe ser solo la dirección, sin nombre para mostrar, y en muchos proveedores, la de la cuenta que inicia sesión.
    .sender-admin-2 = Si escribe los comandos a mano, ponga la dirección entre corchetes angulares: MAIL FROM:<name@example.org>.

reverse-dns = El servidor de envío no tiene DNS inverso
    .happened = La dirección IP del servidor de envío no tiene nombre de DNS inverso (registro PTR), o ese nombre no lleva de vuelta a la misma dirección.
    .outlook = { outlook-after-fix }
    .sender-admin-5 = El error volvió directamente al programa de envío, así que el servidor evaluó la dirección del propio programa. Haga que se autentique en el puerto 587, donde no deberían aplicarse estas comprobaciones.
    .sender-admin = Pida al titular de la dirección IP, normalmente el proveedor de alojamiento o de internet, un registro PTR con el nombre del servidor de correo. Ese nombre necesita un registro A o AAAA con la misma dirección.
    .sender-admin-2 = Si el servidor también envía por IPv6, esa dirección necesita otro. Si el proveedor no lo ofrece, envíe solo por IPv4.
    .recipient-admin = Si el remitente es una impresora o un programa de su organización, haga que se autentique en el puerto 587, donde no debería aplicarse esta comprobación.

bad-helo = El servidor de envío dio un nombre incorrecto
    .happened = El nombre con el que se presentó el servidor de envío (HELO o EHLO) no es un nombre de host completo, no está en el DNS o no es el suyo.
    .outlook = { outlook-after-fix }
    .sender-admin = Ponga como nombre HELO el nombre de host completo del equipo que envía, uno que se resuelva a su dirección IP y coincida con su DNS inverso.
    .sender-admin-2 = Es myhostname en Postfix, primary_hostname en Exim y el FQDN del conector de envío en Exchange.
    .sender-admin-3 = Un programa suele presentarse con el nombre de su equipo o contenedor. Dele a este un nombre sencillo, o indíquelo en la opción correspondiente del programa.
    .sender = Si el error viene de un programa de correo, active la autenticación del servidor saliente.

dynamic-ip = Enviado directamente desde una dirección doméstica o dinámica
    .happened = El mensaje vino directamente de una dirección IP destinada a conexiones domésticas o dinámicas, de las que el servidor receptor no acepta correo.
    .outlook = { outlook-after-fix }
    .sender-admin-5 = El error volvió directamente al programa de envío, así que el servidor evaluó la dirección del propio programa. Haga que se autentique en el puerto 587, donde no deberían aplicarse estas comprobaciones.
    .sender-admin = Envíe mediante el servidor saliente del proveedor o un servidor de retransmisión (smarthost), con autenticación en el puerto 587.
    .sender-admin-2 = Si es un servidor de correo real con dirección fija, dele un nombre de DNS inverso propio y pida a la lista que retire la dirección.

ip-not-on-allow-list = El destinatario solo acepta ciertos servidores
    .happened = El dominio del destinatario solo acepta correo de los servidores que ha indicado, normalmente su propio filtro, y este mensaje llegó por otra vía.
    .outlook = { outlook-after-fix }
    .recipient-admin = Compruebe que los registros MX apuntan a su puerta de enlace, y que la puerta de entrada o el conector de asociado incluye la dirección IP de envío.
    .sender-admin = Asegúrese de que el correo sigue los registros MX del dominio y no una ruta fija.

ip-blocked-by-recipient = La organización del destinatario bloquea el servidor de envío
    .happened = La organización del destinatario ha puesto el servidor de envío en su propia lista de bloqueo.
    .outlook = { outlook-after-fix }
    .recipient-admin = Quite la dirección IP de esa lista si el correo es deseado.
    .recipient-admin-2 = En Microsoft 365 está en la directiva de filtro de conexión.
    .sender = Pida al destinatario, por otro medio, que pase este informe a su administrador de correo.

ip-blocked-by-microsoft-365 = Microsoft 365 bloquea el servidor de envío
    .happened = Microsoft 365 ha puesto la dirección IP del servidor de envío en su lista de bloqueo.
    .outlook = { outlook-after-fix }
    .sender-admin = Asegúrese de que el servidor no envía spam y pida su retirada en el portal de eliminación de la lista de Microsoft.
    .sender-admin-2 = Asegúrese de que el servidor no envía spam y reenvíe el rebote a la dirección de retirada que este indica. El portal de eliminación de la lista no funciona con este código.

ip-blocked-by-outlook-com = Outlook.com bloquea el servidor de envío
    .happened = Outlook.com y Hotmail tienen en su lista de bloqueo la dirección IP del servidor de envío o la red que la rodea.
    .outlook = { outlook-after-fix }
    .sender-admin = Asegúrese de que el servidor no envía spam y pida al soporte para remitentes de Outlook.com que quite el bloqueo. Si está incluida toda la red, debe pedirlo el proveedor de alojamiento. Mientras tanto, envíe por un servidor de retransmisión.

link-on-block-list = Un enlace del mensaje está bloqueado
    .happened = El mensaje contiene un enlace a un sitio que el filtro del destinatario considera spam o dañino.
    .outlook = { outlook-changed }
    .sender = Quite los enlaces, incluidos los de la firma y los acortados, y vuelva a enviarlo.
    .sender-admin = Si el sitio es suyo, compruebe que no lo han atacado y pida a la lista que lo retire.

domain-on-block-list = El dominio del remitente está en una lista de bloqueo
    .happened = El dominio de la dirección del remitente está en una lista de bloqueo que usa el servidor receptor.
    .outlook = { outlook-after-fix }
    .sender-admin = Averigüe por qué se incluyó: una cuenta secuestrada, un sitio web atacado o una lista de direcciones comprada. Corríjalo y pida a la lista que retire el dominio.

block-list-query-refused = La consulta de listas de bloqueo del destinatario falla
    .happened = La lista de bloqueo rechazó la consulta del servidor receptor, y este tomó el rechazo por una inclusión. El remitente no está en la lista.
    .outlook = { outlook-after-fix }
    .recipient-admin = Consulte la lista con un resolutor DNS propio y no uno público, o con la clave de suscripción de la lista.
    .sender = Avise al destinatario por otro medio: probablemente está perdiendo todo su correo.

sender-blocked-by-recipient = El destinatario ha bloqueado a este remitente
    .happened = La dirección o el dominio del remitente está en una lista de remitentes bloqueados del destinatario o de su organización.
    .outlook = { outlook-after-fix }
    .recipient = Si quiere este correo, quite al remitente de sus remitentes bloqueados, o pida a su administrador de correo que lo haga en la puerta de enlace.
    .sender = Contacte con el destinatario por otro medio y pídale que desbloquee o permita su dirección.

ip-on-block-list = El servidor de envío está en una lista de bloqueo
    .happened = La dirección IP del servidor de envío está en una lista de bloqueo que usa el servidor receptor. La dirección del destinatario no tiene ningún problema.
    .outlook = { outlook-after-fix }
    .sender-admin-5 = El error volvió directamente al programa de envío, así que el servidor evaluó la dirección del propio programa. Haga que se autentique en el puerto 587, donde no deberían aplicarse estas comprobaciones.
    .sender-admin-6 = SORBS ha cerrado, así que no se puede retirar a nadie de esa lista. Pida al administrador de correo del destinatario que deje de usarla.
    .sender-admin = Detenga primero lo que causó la inclusión: busque una cuenta secuestrada, un equipo infectado o un formulario web del que se abuse. Después, pida a la lista que retire la dirección IP.
    .sender-admin-2 = Si el servidor es de su proveedor de correo, pásele este informe.
    .sender-admin-3 = Si un dispositivo o un programa envía directamente desde una conexión doméstica o de oficina, haga que en su lugar se autentique en el servidor de su proveedor, en el puerto 587.
    .sender = Si es urgente, escriba desde otra cuenta o contacte con el destinatario por otro medio.

held-for-reputation = Frenado por volumen o quejas
    .happened = El proveedor del destinatario retiene el correo del servidor o dominio de envío, porque envió una cantidad inusual, recibió quejas o aún tiene poca reputación.
    .outlook = { outlook-later }
    .sender-admin = Envíe más despacio a este proveedor y suba el volumen a lo largo de días. Busque una cuenta secuestrada y compruebe que se superan SPF, DKIM y DMARC.
    .sender-admin-2 = Escriba solo a quien lo haya pedido y vigile la tasa de quejas en las herramientas de postmaster del proveedor. Si dura días, consulte a su soporte para remitentes.

too-many-bad-recipients = Bloqueado por escribir a direcciones inexistentes
    .happened = El servidor receptor ha bloqueado al de envío por escribir a demasiadas direcciones que no conoce. La dirección de este destinatario puede estar bien.
    .outlook = { outlook-later }
    .sender-admin = Quite de sus listas las direcciones que rebotan y busque una cuenta secuestrada. El bloqueo suele terminar solo tras unas horas.

domain-reputation = El dominio del remitente tiene mala reputación
    .happened = El proveedor del destinatario desconfía del correo del dominio del remitente, por quejas de spam o porque el dominio es nuevo.
    .outlook = { outlook-after-fix }
    .sender-admin = Compruebe que se superan SPF, DKIM y DMARC, detenga el correo no solicitado y busque una cuenta secuestrada. Vigile la tasa de spam en las herramientas de postmaster del proveedor; la reputación tarda semanas en recuperarse.

ip-reputation = El servidor de envío tiene mala reputación
    .happened = El proveedor del destinatario rechaza el correo del servidor de envío, porque se ha atribuido spam o quejas a su dirección IP.
    .outlook = { outlook-after-fix }
    .sender-admin = Busque una cuenta secuestrada o correo masivo no deseado, y revise SPF, DKIM y el DNS inverso. Después, pida al postmaster del proveedor que quite el bloqueo.
    .sender-admin-2 = Si el servidor es de su proveedor de correo, pásele este informe.

country-blocked = Se rechaza el correo de este país
    .happened = El servidor del destinatario rechaza el correo del país en el que está el servidor de envío.
    .outlook = { outlook-after-fix }
    .recipient-admin = Añada al filtro de países una excepción para este remitente, si el correo es deseado.
    .sender = Pida al destinatario, por otro medio, que lo autoricen.

kind-of-domain-blocked = Se rechaza este tipo de dominio remitente
    .happened = La organización del destinatario rechaza toda una clase de remitentes, como las cuentas de correo gratuitas o los dominios con cierta terminación. No se debe a nada que haya hecho este remitente.
    .outlook = { outlook-after-fix }
    .recipient-admin = Excluya a este remitente de la regla, si se desea el correo.
    .sender = Escriba desde otra dirección, como la de su organización, o pida al destinatario por otra vía que lo autoricen.

ipv6-not-accepted = No se acepta correo por IPv6
    .happened = El dominio del destinatario no ha activado el correo por IPv6, y el servidor que envía usó IPv6.
    .outlook = { outlook-after-fix }
    .sender-admin = Entregue a este dominio por IPv4. En Postfix, ponga smtp_address_preference en ipv4.
    .recipient-admin = Si el dominio está en Microsoft 365, pida al soporte de Microsoft que active IPv6, o quite la ruta que lleva allí por IPv6.

ip-blocked = El servidor de envío está bloqueado
    .happened = El servidor receptor rechaza el correo de la dirección IP del servidor de envío.
    .outlook = { outlook-after-fix }
    .sender-admin-5 = El error volvió directamente al programa de envío, así que el servidor evaluó la dirección del propio programa. Haga que se autentique en el puerto 587, donde no deberían aplicarse estas comprobaciones.
    .sender-admin = Busque la dirección IP en las listas de bloqueo públicas y revise su DNS inverso. Después, pida al postmaster del destinatario que quite el bloqueo.
    .recipient-admin = Permita este servidor si el correo es deseado.

## Message

international-mailbox-converted = La dirección internacional se convirtió
    .happened = El servidor del destinatario no admite SMTPUTF8, así que el servidor de envío escribió la parte anterior a la @ en forma codificada (xn--…), y ningún buzón tiene ese nombre. La dirección real puede estar bien.
    .outlook = { outlook-after-fix }
    .sender = Pida al destinatario una dirección sin tildes ni letras especiales (solo a-z, sin ñ).
    .sender-admin = Impida que el servidor convierta la parte anterior a la @. En Exim es utf8_downconvert.
    .recipient-admin = Active SMTPUTF8 en el servidor de correo.

smtputf8-not-requested = El programa no anunció la dirección internacional
    .happened = La dirección tiene tildes o letras no latinas antes de la @. Un servidor solo las acepta si el programa de envío pide antes SMTPUTF8, y este servidor respondió que no podía leer el comando.
    .outlook = { outlook-after-fix }
    .sender-admin = Haga que el programa pida SMTPUTF8 en su comando MAIL, o actualice su biblioteca de correo a una que lo haga.
    .sender = Mientras tanto, use una dirección sin tildes ni letras especiales (solo a-z, sin ñ).

smtputf8-not-offered = Dirección internacional rechazada
    .happened = Un servidor de la ruta no admite direcciones o encabezados con tildes, eñes o letras no latinas (le falta SMTPUTF8).
    .outlook = Volver a enviarlo solo servirá sin esos caracteres.
    .sender = Use direcciones de letras simples (de la a a la z), para usted y para cada destinatario. Escríbalas de nuevo, ya que una dirección pegada puede contener un carácter invisible.
    .sender-admin = Si las direcciones ya son simples, haga que el programa de envío codifique sus encabezados. En Postfix, smtputf8_enable = no evita que pida SMTPUTF8.
    .recipient-admin = Active SMTPUTF8 en el servidor de correo.

header-too-large = Un encabezado es demasiado largo
    .happened = Una línea del encabezado del mensaje es más larga de lo que permite el servidor receptor. Lo causan las cadenas largas de respuestas y las listas largas de destinatarios.
    .outlook = { outlook-changed }
    .sender = Escriba un mensaje nuevo en vez de responder al hilo antiguo. En Outlook, envíelo como HTML y no como texto enriquecido.
    .sender-admin = Averigüe qué alarga tanto el encabezado, y haga que el programa de envío lo acorte o lo quite.

message-id-invalid = Falta el Message-ID o está mal formado
    .happened = El mensaje no tiene un encabezado Message-ID válido. Es un defecto del programa que lo creó.
    .outlook = { outlook-after-fix }
    .sender-admin = Haga que el programa añada un solo Message-ID con la forma <unico@su-dominio>, en ASCII puro. Postfix añade el que falte con always_add_missing_headers = yes.

from-header-invalid = Falta el encabezado From o está mal formado
    .happened = El encabezado From del mensaje no contiene exactamente una dirección válida.
    .outlook = { outlook-after-fix }
    .sender-admin = Haga que el programa de envío escriba un solo encabezado From con una sola dirección, como exige RFC 5322. Un nombre con una coma o una @ debe ir entre comillas.
    .sender = Revise si su nombre para mostrar tiene comas u otros signos de puntuación.

header-repeated = Un encabezado aparece dos veces
    .happened = El mensaje repite un encabezado que solo puede aparecer una vez (RFC 5322). Es un defecto del programa que lo creó.
    .outlook = { outlook-after-fix }
    .sender-admin = Busque el encabezado duplicado en el mensaje devuelto. Normalmente un script pone un encabezado que también añade su biblioteca de correo o un complemento; quite uno de los dos.

duplicate-message = Rechazado por duplicado
    .happened = El servidor dice que ya había recibido este mismo mensaje. Es muy posible que la primera copia haya llegado.
    .outlook = { outlook-changed }
    .sender = Pregunte al destinatario si lo tiene. Si no, escríbalo como mensaje nuevo, ya que «Volver a enviar» puede conservar el identificador anterior.
    .sender-admin = Si ocurre con mensajes distintos, compruebe que el programa da a cada uno su propio Message-ID.

bare-line-ends = Finales de línea incorrectos en el mensaje
    .happened = El mensaje tiene saltos de línea sueltos. El correo necesita un retorno de carro y un salto de línea (CRLF) al final de cada línea.
    .outlook = { outlook-after-fix }
    .sender-admin = Haga que el programa o dispositivo termine cada línea con CRLF, o que codifique el cuerpo en base64. Los escáneres y servidores de fax pueden necesitar una actualización de firmware.

line-too-long = Una línea es demasiado larga
    .happened = El mensaje tiene una línea de más de 998 caracteres, algo que el correo no permite.
    .outlook = { outlook-after-fix }
    .sender-admin = Haga que el programa de envío parta las líneas largas, o que codifique el cuerpo en quoted-printable o base64. La causa habitual es HTML escrito en una sola línea.
    .recipient-admin = Si el remitente no va a cambiarlo y se quiere recibir ese correo, aumente o quite el límite de longitud de línea de su servidor.

date-implausible = El mensaje tiene una fecha errónea
    .happened = La fecha del mensaje está demasiado lejos en el futuro o en el pasado, lo que los filtros toman como señal de spam.
    .outlook = { outlook-after-fix }
    .sender = Corrija la fecha, la hora y la zona horaria del ordenador, teléfono o escáner que lo envió. Después escriba el mensaje de nuevo, ya que una copia guardada puede conservar la fecha antigua.

subject-missing = El mensaje no tiene asunto
    .happened = El servidor no acepta mensajes con el asunto vacío.
    .outlook = { outlook-changed }
    .sender = Ponga un asunto al mensaje y vuelva a enviarlo. Si lo envió un escáner o un programa, defina un asunto en sus ajustes de correo.

blind-copies-refused = Se rechazan las copias ocultas
    .happened = El servidor o la lista de correo no acepta un mensaje que le llega solo como copia oculta (CCO).
    .outlook = { outlook-changed }
    .sender = Ponga esta dirección en Para o CC. Si los destinatarios no deben verse entre sí, envíe un mensaje a cada uno.

unsubscribe-missing = El envío no permite darse de baja
    .happened = El servidor solo acepta correo masivo si los destinatarios pueden darse de baja con facilidad, y este mensaje no ofrece una forma que funcione.
    .outlook = { outlook-after-fix }
    .sender-admin = Active la baja con un clic en el servicio de envío, para que añada los encabezados List-Unsubscribe y List-Unsubscribe-Post (RFC 8058) y los firme con DKIM. Ponga también un enlace de baja en el texto.

header-malformed = Falta un encabezado o está mal formado
    .happened = El encabezado del mensaje infringe las reglas del correo (RFC 5322), así que el servidor receptor lo rechazó. Es un defecto del programa que lo creó.
    .outlook = { outlook-after-fix }
    .sender-admin = Revise el encabezado del mensaje. Necesita un Date, un From y un Message-ID, ninguno repetido, direcciones válidas en To y Cc (una línea To vacía es un error), y las tildes de los nombres y del asunto codificadas.
    .sender = Envíe el mensaje desde otro programa o desde el correo web.

too-many-attachments = Demasiados adjuntos
    .happened = El mensaje tiene más adjuntos de los que acepta el lado receptor.
    .outlook = { outlook-changed }
    .sender = Reúna los archivos en un zip, o compártalos con un enlace.

virus-found = Virus detectado
    .happened = Un antivirus encontró malware en el mensaje o en un adjunto, y lo rechazó.
    .outlook = { outlook-changed }
    .sender = No vuelva a enviar el archivo. Analícelo, igual que su equipo, y avise a su personal de informática.
    .sender-admin = Si el archivo está limpio, comunique la falsa alarma al administrador del destinatario y compártalo por otro medio.

attachment-refused = Tipo de adjunto rechazado
    .happened = El lado receptor no acepta este tipo de adjunto. Suelen bloquearse los programas, los scripts, los archivos con macros y los comprimidos con contraseña, también dentro de un zip.
    .outlook = { outlook-changed }
    .sender = Quite el adjunto y comparta el archivo con un enlace, o envíelo en otro formato, como PDF.

phishing-suspected = Tomado por phishing
    .happened = El filtro del destinatario tomó el mensaje por phishing o fraude.
    .outlook = { outlook-changed }
    .sender = Quite los enlaces cuyo texto difiera de su destino, los enlaces acortados y las peticiones de contraseñas o pagos, y vuelva a enviarlo.
    .sender-admin = Compruebe que se superan SPF, DKIM y DMARC, y que la cuenta no ha sido secuestrada.

quarantined = Retenido en cuarentena
    .happened = El filtro antispam del destinatario ha puesto el mensaje en cuarentena.
    .outlook = { outlook-after-fix }
    .recipient-admin = Libere el mensaje de la cuarentena, y permita al remitente si el correo es deseado.
    .sender = Pida al destinatario, por otro medio, que mire en su cuarentena.

too-large-to-send = Demasiado grande para el límite del remitente
    .happened = El mensaje supera el tamaño que el propio sistema del remitente permite enviar desde esta cuenta.
    .outlook = { outlook-smaller }
    .sender = { share-as-link }
    .sender-admin = Si se necesitan mensajes así, suba el límite del servidor (message_size_limit en Postfix) o el tamaño máximo de envío del buzón.

message-too-large = Mensaje demasiado grande
    .happened = El mensaje es más grande de lo que acepta un servidor de la ruta.
    .outlook = { outlook-smaller }
    .sender = { share-as-link }
    .recipient-admin = Si se desean mensajes así, suba el límite de tamaño en el servidor que lo rechazó.

encoding-not-supported = Codificación no admitida
    .happened = El servidor receptor no puede aceptar el mensaje tal como está codificado, y no se pudo convertir.
    .outlook = { outlook-after-fix }
    .sender-admin = Haga que el programa de envío use UTF-8, codificado en quoted-printable o base64.
    .sender = Envíelo otra vez como mensaje nuevo, en texto sin formato o HTML.

message-malformed = El mensaje está mal formado
    .happened = El servidor receptor no entendió la estructura del mensaje.
    .outlook = { outlook-after-fix }
    .sender-admin = Revise el programa que lo creó: delimitadores MIME, codificaciones, encabezados y finales de línea.
    .sender = Redáctelo como mensaje nuevo, sin reenviar el anterior, o envíelo desde el correo web.

taken-for-spam = Tomado por spam
    .happened = El filtro antispam del destinatario rechazó el mensaje. Los filtros valoran a la vez el texto, los enlaces y la reputación del remitente.
    .outlook = { outlook-changed }
    .sender = Pruebe con un mensaje corto y sencillo, sin enlaces, imágenes ni adjuntos. Si llega, pida al destinatario que lo añada a sus remitentes seguros.
    .sender-admin = Compruebe que se superan SPF, DKIM y DMARC, y que ni el servidor ni un dominio enlazado están en una lista de bloqueo.
    .recipient-admin = Averigüe qué regla saltó, y permita al remitente si el correo es deseado.

## Rate

greylisted = En lista gris
    .happened = El servidor receptor rechaza al principio a un remitente que aún no conoce y acepta el correo en un intento posterior (greylisting). Suele tardar unos minutos.
    .outlook = { outlook-later }
    .sender = Si el mensaje fue devuelto, envíelo de nuevo en un cuarto de hora. La dirección es correcta.
    .sender-admin = Si nunca llega, compruebe que el servidor reintenta, y siempre desde la misma dirección IP y con el mismo remitente.

recipient-receiving-too-fast = El destinatario recibe demasiado correo
    .happened = El buzón del destinatario recibe correo más rápido de lo que permite su proveedor, así que se rechaza el resto durante un tiempo. La dirección está bien.
    .outlook = { outlook-later }
    .sender = Espere una hora o más y vuelva a enviarlo. Si un programa suyo escribe a esta dirección, reduzca su ritmo.
    .recipient-admin = Si se repite, averigüe qué está inundando el buzón.

too-many-recipients = Demasiados destinatarios
    .happened = El mensaje tiene más destinatarios de los que el servidor acepta a la vez.
    .outlook = Servirá enviarlo a menos personas cada vez.
    .sender = Reparta los destinatarios en varios mensajes, o use una lista de correo.
    .sender-admin = Reduzca el número de destinatarios por entrega, y envíe a un dominio cada vez.

too-many-connections = Demasiadas conexiones
    .happened = El servidor de envío abrió más conexiones, o envió más por una, de lo que permite el servidor receptor.
    .outlook = { outlook-later }
    .sender-admin = Reduzca el número de conexiones paralelas a este proveedor y de mensajes por conexión. En Postfix es smtp_destination_concurrency_limit. El correo en cola se reintenta por sí solo.
    .sender-admin-2 = Haga que el programa envíe un mensaje tras otro por una sola conexión (pooling) y la cierre al terminar. Después, vuelva a enviar.

put-off-by-policy = Aplazado a propósito
    .happened = El servidor receptor decidió aplazar el mensaje, como hacen los servidores con remitentes nuevos o que envían mucho. No dice por qué.
    .outlook = { outlook-later }
    .sender = { try-later }
    .sender-admin = Si continúa, envíe más despacio a este proveedor, y revise el DNS inverso, SPF, DKIM y las listas de bloqueo.

sending-too-fast = Demasiado correo a la vez
    .happened = El servidor retiene el correo, porque llegó demasiado de este remitente en poco tiempo.
    .outlook = { outlook-later }
    .sender-admin = Reduzca el ritmo de envío a este proveedor y deje que la cola reintente. Si no esperaba tanto correo, busque una cuenta secuestrada.
    .sender-admin-2 = El límite es de su propio servidor o servicio. Si tanto correo es normal, aumente allí el límite o corrija su regla.
    .sender = Espere unas horas y escriba a menos personas cada vez.

## Permission

mta-sts-failed = La directiva MTA-STS del destinatario no se cumple
    .happened = El dominio del destinatario publica una directiva MTA-STS que sus propios servidores o certificados no cumplen, así que el servidor de envío no hizo la entrega.
    .outlook = { outlook-after-fix }
    .recipient-admin = Incluya los nombres MX actuales en el archivo de directiva, dé a cada servidor un certificado válido para su nombre y cambie el id del registro DNS _mta-sts.
    .sender = { tell-recipient }

dane-failed = Los registros DANE o DNSSEC del destinatario son incorrectos
    .happened = El certificado del servidor del destinatario no coincide con el registro TLSA de su DNS (DANE), o las firmas DNSSEC del dominio no son válidas.
    .outlook = { outlook-after-fix }
    .recipient-admin = Actualice el registro TLSA según el certificado y el nombre de host actuales, y revise la cadena DNSSEC del dominio.
    .sender-admin = Si también falla el correo a otros dominios, el fallo está en el resolutor DNS de su propio servidor, que tiene que validar DNSSEC.
    .sender = { tell-recipient }

client-certificate-refused = Certificado del servidor de envío no aceptado
    .happened = El servidor receptor exige un certificado TLS válido al servidor de envío y no recibió ninguno que acepte.
    .outlook = { outlook-after-fix }
    .sender-admin = Instale en el servidor de envío un certificado vigente de una autoridad pública, con su cadena completa, y haga que lo presente en las conexiones salientes (Postfix: smtp_tls_chain_files).
    .recipient-admin = Indique al administrador de correo del remitente qué nombre y qué autoridad debe tener el certificado.

outgoing-certificate-invalid = El programa no confía en su servidor de correo
    .happened = El programa de envío no aceptó el certificado TLS de su propio servidor saliente (SMTP), así que el mensaje no llegó a salir. El destinatario no interviene.
    .outlook = { outlook-after-fix }
    .sender-admin = El nombre del servidor en los ajustes no es ninguno de los de su certificado. Si el certificado es de su proveedor, escriba el nombre que figura en él, no un alias, localhost ni una dirección IP.
    .sender-admin-5 = Si el certificado es de su alojamiento web o de un tercero, el correo saliente se está desviando. Pida al proveedor de alojamiento que quite ese desvío («SMTP restrictions» en cPanel), y no envíe allí su contraseña.
    .sender-admin-2 = Renueve el certificado del servidor y reinicie el servidor para que use el nuevo. Revise también el reloj del equipo que envía y su lista de autoridades de confianza.
    .sender-admin-3 = Use el nombre de servidor que figura en el certificado, y compruebe que el certificado no ha caducado.
    .sender-admin-4 = Si el certificado es autofirmado o de su propia autoridad, añádalo a los de confianza del programa. Si no, compruebe que el servidor envía toda su cadena y que el programa tiene certificados raíz actuales. Un antivirus que inspeccione el correo también puede sustituirlo. No desactive la comprobación.

tls-mode-mismatch = El puerto y el cifrado no coinciden
    .happened = Un lado empezó con cifrado (TLS) y el otro sin él, así que no pudieron entenderse. El tipo de cifrado de los ajustes no corresponde al puerto. El destinatario no interviene.
    .outlook = { outlook-after-fix }
    .sender-admin = Use el puerto 587 o 25 con STARTTLS, o el 465 con TLS desde el principio. En muchos programas, «SSL», «TLS» o «secure: true» significa desde el principio, así que debe estar desactivado con el puerto 587 y activado con el 465.
    .sender-admin-2 = Para un relay en el puerto 465, Postfix necesita smtp_tls_wrappermode = yes, y Exim, protocol = smtps.

outgoing-tls-failed = El programa no logra cifrar con su servidor
    .happened = El programa de envío y su propio servidor saliente (SMTP) no pudieron establecer una conexión cifrada, así que el mensaje no llegó a salir. El destinatario no interviene.
    .outlook = { outlook-after-fix }
    .sender-admin = Haga coincidir el puerto y el tipo de cifrado en el programa: 587 con STARTTLS, o 465 con TLS desde el principio.
    .sender-admin-2 = Compruebe que el programa admite TLS 1.2 o posterior y confía en el certificado del servidor, y que no se interpone ningún antivirus ni cortafuegos.
    .sender-admin-3 = Si es un servidor local que no ofrece cifrado, desactive el cifrado en el programa o instale un certificado en el servidor.

certificate-invalid = El certificado del servidor no es válido
    .happened = El certificado TLS del servidor que debía recibir el mensaje ha caducado, no es de confianza o es de otro nombre, así que se abandonó la conexión.
    .outlook = { outlook-after-fix }
    .recipient-admin = Renueve el certificado e instálelo con toda su cadena, para el nombre que indica el registro MX.

recipient-lacks-tls = El servidor del destinatario no ofrece cifrado
    .happened = El lado del remitente solo entrega a este dominio por TLS, y el servidor del destinatario no lo ofrece.
    .outlook = { outlook-after-fix }
    .recipient-admin = Active STARTTLS en el servidor de correo, con un certificado válido.
    .sender-admin = Si este dominio no necesita cifrado, relaje la regla o el conector que impone TLS.

tls-handshake-failed = Falló la conexión cifrada
    .happened = Los dos servidores no lograron acordar una conexión cifrada (TLS).
    .outlook = { outlook-after-fix }
    .recipient-admin = Compruebe que el servidor ofrece TLS 1.2 o posterior con un certificado operativo, y que ningún firewall interfiere con STARTTLS.
    .sender-admin = Si también falla el correo a otros dominios, actualice la biblioteca y los ajustes TLS de su propio servidor.
    .sender-admin-2 = Si su servidor exige TLS para este remitente o este dominio, puede que el otro servidor sea demasiado antiguo. Deje de exigirlo para este dominio, si el correo puede ir sin cifrar.

tls-required = Se requiere cifrado
    .happened = El servidor solo acepta correo por una conexión cifrada (TLS), y el lado que envía no la usó, o usó una versión demasiado antigua.
    .outlook = { outlook-after-fix }
    .sender-admin = Active TLS 1.2 o posterior para el correo saliente: STARTTLS en el puerto 587 o 25, o TLS desde el principio en el 465.
    .sender-admin-2 = En Postfix, ponga smtp_tls_security_level = may, o encrypt para un relay. Si TLS ya está activado, busque en el registro un certificado que no se consideró de confianza.
    .sender = En un programa de correo, ponga la seguridad de la conexión del servidor saliente en STARTTLS.

outside-senders-refused = La dirección no acepta correo externo
    .happened = Este grupo o buzón solo acepta correo de su propia organización o de remitentes que ha indicado.
    .outlook = { outlook-after-fix }
    .recipient-admin = Si se desea correo externo, permita los remitentes externos para esta dirección.
    .recipient-admin-2 = En Exchange está en Administración de entregas del grupo, o en Restricciones de entrega de mensajes del buzón.
    .sender = Pida al propietario del grupo que lo autorice, o escriba a uno de sus miembros.

sender-must-confirm = El remitente debe confirmar el mensaje
    .happened = El filtro del destinatario retiene el correo de desconocidos hasta que el remitente confirma que lo escribió una persona.
    .outlook = { outlook-after-fix }
    .sender = Si envió este mensaje, confírmelo como indica el aviso. Ninguna confirmación auténtica pide su contraseña. Si no lo envió, ignore el aviso.
    .recipient = Añada el remitente a los remitentes permitidos de su filtro.

sender-not-on-allowed-list = Solo pueden escribir aquí ciertos remitentes
    .happened = Esta dirección solo acepta correo de ciertos remitentes, y este no es uno de ellos.
    .outlook = { outlook-after-fix }
    .recipient-admin = Añada al remitente a los remitentes permitidos de la dirección.
    .recipient-admin-2 = En Exchange está en Administración de entregas o en Restricciones de entrega de mensajes.
    .sender = Pida permiso al propietario de la dirección para escribirle.

moderator-refused = Rechazado por un moderador
    .happened = El correo a esta dirección necesita la aprobación de una persona, y este mensaje no la obtuvo.
    .outlook = { outlook-changed }
    .recipient = El moderador puede decir por qué, y aprobar un mensaje nuevo.
    .sender = Pregunte al moderador o al propietario de la lista qué debe cambiar.

group-unavailable = El grupo está cerrado para usted o no existe
    .happened = O el grupo no deja publicar a este remitente, o no hay ningún grupo con ese nombre. El proveedor no dice cuál de las dos cosas.
    .outlook = { outlook-after-fix }
    .recipient-admin = En la configuración del grupo, ajuste «Quién puede publicar» para incluir a este remitente. Para remitentes externos es «Cualquier usuario de la Web».
    .sender = Revise cómo está escrita la dirección del grupo, y pida a su propietario que le deje publicar.

not-a-list-member = Solo pueden escribir los miembros
    .happened = Esta lista de correo solo acepta mensajes de sus miembros, y la dirección del remitente no lo es.
    .outlook = { outlook-after-fix }
    .sender = Envíe desde la dirección con la que se suscribió, o suscríbase primero. Si no, pida permiso al propietario de la lista.

mail-flow-rule = Rechazado por una regla de la organización
    .happened = Un administrador ha creado una regla que rechaza este mensaje. Está en la organización cuyo servidor escribió el rechazo, normalmente la del destinatario.
    .outlook = { outlook-after-fix }
    .recipient-admin = Localice la regla con un seguimiento de mensajes, y añada una excepción si el correo es deseado.
    .recipient-admin-2 = En Exchange, las reglas están en Flujo de correo > Reglas.
    .recipient-admin-3 = En Google Workspace, las reglas están en Gmail > Cumplimiento.
    .sender-admin = Si el rechazo lo escribió su propio servidor, la regla es suya.
    .sender = Pregunte al destinatario, por otro medio, qué permite su directiva.

refused-by-mailbox-filter = Rechazado por un filtro del destinatario
    .happened = Un filtro que el destinatario configuró en su buzón rechazó el mensaje. No lo ha visto.
    .outlook = { outlook-changed }
    .recipient = Si quiere este correo, cambie la regla en los filtros de su buzón.
    .sender = Lea el motivo que da el filtro y haga lo que pide, o contacte con el destinatario por otro medio.

refused-by-provider-filter = Rechazado por el filtro del proveedor
    .happened = El proveedor del destinatario rechazó el mensaje según sus propias reglas, que valoran el contenido junto con la reputación del remitente. El destinatario no tiene ningún ajuste para esto.
    .outlook = { outlook-changed }
    .sender-admin = Compruebe que se superan SPF, DKIM y DMARC, y que ni el servidor ni un dominio enlazado están en una lista de bloqueo. Si todo está bien, envíe este informe al postmaster del proveedor.
    .sender = Pruebe con un mensaje sencillo, sin enlaces, imágenes de firma ni adjuntos.

discarded-by-rule = Descartado por el servidor
    .happened = El servidor que escribió este registro descartó el mensaje a propósito, sin avisar a nadie.
    .outlook = { outlook-after-fix }
    .sender-admin = Busque en la configuración del servidor la regla que descarta este correo, como una acción DISCARD en Postfix, :blackhole: en Exim o un alias que lleve a /dev/null.

deleted-from-queue = Eliminado de la cola
    .happened = El mensaje seguía en espera cuando un administrador o un script lo eliminó de la cola. El servidor no envió ningún rebote.
    .outlook = { outlook-after-fix }
    .sender-admin = Averigüe quién vació la cola y por qué, y avise al remitente de que debe enviar el mensaje de nuevo.

held-in-queue = Retenido en la cola
    .happened = El servidor ha retenido el mensaje y no intenta entregarlo hasta que un administrador lo libere.
    .outlook = { outlook-after-fix }
    .sender-admin = Compruebe por qué se retuvo. Libérelo con postsuper -H en Postfix o exim -Mt en Exim, o elimínelo si no es deseado.

waiting-for-queue-run = Espera en la cola por un ajuste
    .happened = El servidor de envío aún no ha intentado entregar el mensaje. Está configurado para dejar este correo en la cola hasta que esta se procese.
    .outlook = Saldrá la próxima vez que se procese la cola, si el servidor lo hace.
    .sender-admin = Si el correo no debe esperar, procese la cola con exim -q o postqueue -f, y revise queue_smtp_domains y queue_domains en Exim, o defer_transports en Postfix.

template-failed = No se pudo rellenar la plantilla
    .happened = El servicio de envío no pudo crear el mensaje a partir de su plantilla, así que no se envió nada. La dirección no es la causa.
    .outlook = { outlook-after-fix }
    .sender-admin = Corrija la plantilla o pase el valor que indica el error, y envíe de nuevo.

refused-by-service = Detenido por el servicio de envío
    .happened = El servicio de envío detuvo el mensaje según sus propias reglas. Nunca llegó al servidor del destinatario.
    .outlook = { outlook-after-fix }
    .sender-admin = Abra el mensaje en el registro de actividad del servicio para ver qué regla, límite o ajuste lo detuvo, corríjalo y envíe de nuevo.

domain-not-served = El servidor no atiende este dominio
    .happened = El servidor que el DNS indica para el dominio del destinatario dice que no acepta correo para ese dominio, y se negó a retransmitirlo.
    .outlook = { outlook-after-fix }
    .recipient-admin = Compruebe que los registros MX apuntan a su proveedor actual, y que el dominio está configurado allí como dominio aceptado.
    .sender = Revise lo escrito después de la @. { tell-recipient }

relay-denied = Retransmisión rechazada
    .happened = Un servidor no quiso pasar el mensaje a otro dominio, y el informe no muestra de quién era. Si era el del remitente, falta iniciar sesión; si era el del destinatario, no está configurado para su dominio.
    .outlook = { outlook-after-fix }
    .sender-admin = Si es su propio servidor saliente, haga que el programa se autentique (autenticación SMTP en el puerto 587), o permita retransmitir a su dirección IP.
    .recipient-admin = Si es el servidor de sus registros MX, no está configurado para su dominio. Corrija los registros MX o añada allí el dominio.
    .sender = En su programa de correo, active «Mi servidor de salida (SMTP) requiere autenticación».

server-trust-missing = Los servidores Exchange no confían entre sí
    .happened = Dos servidores Exchange no pudieron autenticarse mutuamente.
    .outlook = { outlook-after-fix }
    .sender-admin = Active la autenticación de Exchange Server en el conector de recepción que responde, y compruebe que ningún conector personalizado abarca la dirección IP del otro servidor y que ningún firewall filtra comandos SMTP.

## Address

mail-loop-to-self = El MX del dominio lleva al mismo servidor
    .happened = El DNS indica este servidor para el dominio del destinatario, pero el servidor no sabe que el dominio es suyo y se pasaría el correo a sí mismo en bucle.
    .outlook = { outlook-after-fix }
    .recipient-admin = Añada el dominio a los dominios propios del servidor (en Postfix, mydestination o virtual_mailbox_domains), o corrija el registro MX.
    .recipient-admin-2 = Si el registro dice «greeted me with my own hostname», dos servidores distintos usan el mismo nombre. En ese caso, basta con cambiar el nombre de uno de ellos.
    .sender = Revise lo escrito después de la @.

mail-loop = Bucle de correo
    .happened = El mensaje dio vueltas entre servidores o buzones hasta que uno lo detuvo.
    .outlook = { outlook-after-fix }
    .recipient-admin = Busque reglas de reenvío, ajustes de retransmisión o conectores que se apunten entre sí, y compruebe que el último servidor reconoce el dominio como propio.
    .recipient-admin-2 = En un Exchange híbrido, compruebe que el buzón existe en un lado y que el tipo del dominio es correcto.
    .sender = { tell-recipient }

stale-exchange-address = Outlook usó una dirección interna obsoleta
    .happened = El mensaje fue a una antigua dirección interna de Exchange que Outlook recordaba. Desde entonces el buzón de la persona se ha movido, recreado o eliminado.
    .outlook = Volver a enviarlo servirá cuando se elimine la entrada recordada.
    .sender = Empiece a escribir el nombre en Outlook y elimine la sugerencia de Autocompletar con la X que tiene al lado. Después, elija a la persona en la libreta de direcciones. No responda a un mensaje antiguo, que también contiene la dirección vieja.
    .sender-admin = Para arreglarlo para todos, añada la dirección antigua al buzón de la persona como dirección proxy X500.

domain-takes-no-mail = El dominio no acepta correo
    .happened = El dominio que sigue a la @ existe, pero declara que no acepta correo (registro MX nulo).
    .outlook = { outlook-never }
    .sender = Revise lo escrito después de la @, y pregunte al destinatario qué dirección usa para el correo.
    .recipient-admin = Si el dominio debe recibir correo, sustituya el registro MX nulo por uno real.

dns-lookup-failed = El DNS del dominio no respondió
    .happened = El servidor de envío no pudo averiguar el servidor de correo del dominio del destinatario, porque el DNS no respondió.
    .outlook = { outlook-later }
    .recipient-admin = Compruebe que el dominio sigue registrado y que sus servidores de nombres responden por sus registros MX.
    .sender-admin = Si también falla el correo a otros dominios, el fallo está en el resolutor DNS de su propio servidor.
    .sender = Revise lo escrito después de la @.

domain-has-no-mail-server = El dominio no tiene servidor de correo
    .happened = El DNS no indica ningún servidor de correo utilizable (registro MX) para el dominio que sigue a la @.
    .outlook = { outlook-after-fix }
    .recipient-admin = Añada al dominio un registro MX que apunte a un nombre de host con registro A.
    .sender = Revise lo escrito después de la @: una pequeña errata suele llevar al dominio sin usar de un tercero.

domain-expired = El dominio del destinatario ha caducado
    .happened = El registro del dominio que sigue a la @ ha vencido, así que nadie recibe correo en ese dominio.
    .outlook = { outlook-after-fix }
    .recipient-admin = Renueve el dominio en su registrador y compruebe que vuelve a tener sus registros MX.
    .sender = Avise al destinatario por otro medio. Si ha abandonado el dominio, pídale su nueva dirección.

no-recipient-given = El mensaje no tiene destinatario
    .happened = El mensaje se entregó al servidor sin ningún destinatario, así que no llegó a nadie.
    .outlook = { outlook-after-fix }
    .sender = Escriba al menos una dirección en Para, CC o CCO y vuelva a enviarlo. Si lo envió un programa o un formulario, averigüe por qué el destinatario estaba vacío.

recipient-not-resolved = El destinatario no es una dirección de correo
    .happened = El programa o el servidor del remitente no pudo convertir un destinatario en una dirección de correo, así que el mensaje no llegó a salir. Puede ser solo un nombre, un contacto dañado o varias direcciones tomadas como una.
    .outlook = { outlook-after-fix }
    .sender = Borre el destinatario y su sugerencia de Autocompletar, y escriba la dirección completa. En Outlook, separe las direcciones con punto y coma.
    .sender-2 = Si todos los mensajes fallan así, compruebe que el programa tiene una cuenta que pueda enviar.

return-address-not-valid = La dirección de retorno ya no es válida
    .happened = El servidor solo acepta rebotes y respuestas automáticas en una dirección de retorno etiquetada que haya emitido hace poco (SRS o BATV). En esta, la etiqueta falta, está alterada o es demasiado antigua. El buzón de la persona puede estar bien.
    .outlook = { outlook-never }
    .sender = Escriba un mensaje nuevo a la dirección normal de la persona, sin prefijos como SRS0= o prvs=. Si solo se rechazó una respuesta automática, no hay que hacer nada.
    .sender-admin = Compruebe que ningún servidor cambia las mayúsculas y minúsculas de las direcciones y que el correo normal no se envía con la ruta de retorno vacía.

address-malformed = La dirección está mal formada
    .happened = Lo que se escribió como destinatario no es una dirección de correo utilizable.
    .outlook = { outlook-never }
    .sender = Escriba la dirección de nuevo. Fíjese en espacios, comillas, comas, dos puntos seguidos, un punto al final o una parte que falte después de la @.

address-unrouteable = El servidor no encontró una ruta a la dirección
    .happened = El propio servidor del remitente (Exim) no encontró cómo llegar a esta dirección. Lo habitual es que el dominio no exista. También puede que el servidor lo tome por un dominio local, o que le falte un DNS operativo o un router para el correo externo.
    .outlook = { outlook-after-fix }
    .sender = Busque una errata después de la @ y vuelva a enviarlo a la dirección corregida.
    .sender-admin = Si la dirección es correcta, ejecute exim -bt con ella para ver qué hace cada router. Revise el DNS del servidor, sus dominios locales y su servidor de retransmisión (smarthost).

no-such-domain = El dominio no existe
    .happened = El dominio, la parte de la dirección que sigue a la @, no existe en el DNS.
    .outlook = { outlook-never }
    .sender = Busque una errata después de la @ y vuelva a enviarlo a la dirección corregida.
    .recipient-admin = Si está bien escrito, compruebe que el dominio no ha caducado y que tiene sus registros MX.
    .sender-admin = Si está bien escrito y también fallan otros dominios, revise el resolutor DNS de su propio servidor.

mailbox-abandoned-full = El buzón está lleno y sin usar
    .happened = El buzón del destinatario está lleno y nadie lo usa desde hace mucho.
    .outlook = Volver a enviarlo no servirá salvo que el destinatario vuelva a usar este buzón.
    .recipient = Inicie sesión y elimine correo o compre más espacio.
    .sender = Pregunte al destinatario, por otro medio, qué dirección usa ahora.

mailbox-full = Buzón lleno
    .happened = El buzón del destinatario está lleno: ha agotado su cuota de almacenamiento.
    .outlook = Volver a enviarlo servirá cuando el destinatario haya liberado espacio.
    .recipient = Elimine correo antiguo y vacíe la papelera, o pida más espacio.
    .recipient-2 = En este proveedor también cuentan los archivos y las fotos de la cuenta.
    .sender = Avise al destinatario por teléfono o chat, ya que quizá no lo sepa.

recipient-moved = El destinatario ha cambiado de dirección
    .happened = El destinatario ya no usa esta dirección.
    .outlook = { outlook-never }
    .sender = Obtenga la nueva dirección, de la respuesta del servidor o del destinatario, y actualice sus contactos.

address-ambiguous = La dirección corresponde a varios buzones
    .happened = Varias entradas del directorio del destinatario tienen este nombre o dirección, así que el servidor no pudo elegir.
    .outlook = { outlook-after-fix }
    .recipient-admin = Busque las entradas duplicadas y deje la dirección en una sola.
    .sender = Pida al destinatario su dirección completa.

address-takes-no-mail = La dirección solo envía
    .happened = Esta dirección solo se usa para enviar y no acepta correo.
    .outlook = { outlook-never }
    .sender = Busque otra forma de contacto en el mensaje que recibió de ella.

mailbox-inactive = El buzón no está en uso
    .happened = El buzón existe, pero está inactivo, y el proveedor ha dejado de aceptar correo para él.
    .outlook = Volver a enviarlo no servirá hasta que el buzón vuelva a usarse.
    .recipient = Inicie sesión en el buzón para reactivarlo, o pídaselo a su administrador.
    .sender = Contacte con el destinatario por otro medio y pregúntele qué dirección usa ahora.

not-in-microsoft-directory = La dirección no existe en Microsoft 365
    .happened = Esta dirección no existe en el directorio de Microsoft 365 del destinatario. Microsoft lo expresa como «Access denied»; el remitente no está bloqueado.
    .outlook = { outlook-never }
    .sender = { check-spelling }
    .recipient-admin = Si la dirección debería existir, compruebe que está sincronizada con Microsoft 365. Para buzones o carpetas públicas alojados en otro lugar, configure el dominio aceptado como Retransmisión interna.

no-such-mailbox = La dirección no existe
    .happened = Esta dirección no existe.
    .outlook = { outlook-never }
    .sender = { check-spelling }
    .sender-2 = Si parece correcta, pida al destinatario su dirección actual por teléfono o chat.
    .recipient-admin = Si el buzón debería existir, compruebe que este servidor lo conoce: revise su lista de usuarios y alias, y que el dominio está configurado con el tipo correcto. En Postfix, un dominio de buzones virtuales no debe figurar también en mydestination.
    .sender-admin = Si la dirección funciona desde otros sitios, su propio servidor toma ese dominio por local y nunca consultó al del destinatario. Quite el dominio de su servidor, o configure su enrutamiento de correo como remoto.
    .recipient-admin-2 = Todo dominio debe aceptar correo para postmaster. Añada esa dirección, como buzón o como alias.
    .recipient-admin-3 = Si la dirección debería existir, por ejemplo porque la ha publicado, cree el buzón o el alias.

mailbox-locked = El buzón está ocupado
    .happened = No se pudo abrir el buzón del destinatario en este momento. Puede que lo bloquee otro programa o que se esté moviendo.
    .outlook = { outlook-later }
    .sender = { try-later }
    .recipient-admin = Si dura, busque un archivo de bloqueo huérfano o un traslado de buzón atascado.

mailbox-disabled = Buzón deshabilitado
    .happened = El buzón existe, pero está deshabilitado o suspendido. Puede que la persona se haya ido o que la cuenta esté impagada.
    .outlook = Volver a enviarlo no servirá hasta que se reabra el buzón.
    .recipient-admin = Reabra el buzón si debe seguir en uso, y revise su licencia.
    .sender = Contacte con el destinatario por otro medio y pregúntele qué dirección usar.

mailbox-unavailable = Dirección desconocida o cerrada
    .happened = El servidor receptor no tiene ningún buzón operativo con esta dirección. Nunca existió o se ha cerrado.
    .outlook = { outlook-never }
    .sender = { check-spelling }
    .sender-2 = Si parece correcta, pida al destinatario su dirección actual por teléfono o chat.

## Server

outgoing-server-name-unknown = No se encuentra el nombre del servidor saliente
    .happened = El nombre configurado para el servidor saliente (SMTP) no se pudo resolver en el DNS, así que el mensaje no llegó a salir. El destinatario no interviene.
    .outlook = { outlook-after-fix }
    .sender-admin = Revise el nombre del servidor en los ajustes. Debe ser solo el nombre, sin erratas, comillas, espacios, puerto ni prefijos como smtp://.
    .sender-admin-2 = Si es correcto, compruebe que el DNS funciona en el equipo que envía, o dentro de su contenedor.

outgoing-connection-closed = El propio servidor cerró la conexión
    .happened = El programa llegó a su propio servidor saliente, pero este cerró la conexión antes de que el mensaje terminara de enviarse.
    .outlook = { outlook-later }
    .sender-admin = Los servidores cierran las conexiones que quedan inactivas. Haga que el programa abra una nueva para cada lote de correo, o que pruebe la antigua antes de usarla, y vuelva a enviar.
    .sender-admin-2 = Si también falla una conexión nueva, consulte la página de estado del proveedor o el registro del servidor.

outgoing-server-unreachable = El programa no llega a su servidor de correo
    .happened = El programa de envío no pudo conectarse a su propio servidor saliente (SMTP), así que el mensaje no llegó a salir.
    .outlook = { outlook-after-fix }
    .sender-admin-6 = PHPMailer también dice esto cuando se rechaza una contraseña o un certificado. Ponga SMTPDebug en 2 para ver el error real.
    .sender-admin = El programa intentó conectarse a su propio equipo (localhost), donde no responde ningún servidor de correo. Indíquele el nombre del servidor real y compruebe que carga esos ajustes. En un contenedor, localhost es el propio contenedor.
    .sender-admin-7 = La mayoría de los proveedores de alojamiento, de nube y de internet bloquean el puerto 25 de salida. Pida al suyo que lo abra, o envíe mediante un servidor de retransmisión con autenticación en el puerto 587.
    .sender-admin-2 = Revise el nombre del servidor y el puerto en el programa: 587 con STARTTLS, o 465 con TLS desde el principio.
    .sender-admin-3 = Compruebe que el servidor de correo está en marcha y escucha en ese puerto. Un programa que no ha recibido sus ajustes prueba con localhost, donde a menudo no hay ninguno.
    .sender-admin-4 = Compruebe que ningún firewall bloquea el puerto. Muchos proveedores de alojamiento, de nube y de internet bloquean los puertos de correo saliente, sobre todo el 25, hasta que se les pide abrirlos; algunos servicios también escuchan en el 2525.
    .sender-admin-5 = El propio sistema prohibió la conexión. Con SELinux, permita que el servidor web se conecte (httpd_can_sendmail y httpd_can_network_connect).

no-way-to-send = El equipo de envío no está configurado para correo
    .happened = El programa entregó el mensaje al sistema de correo de su propio equipo, que no existe o no puede enviar a internet. El mensaje no llegó a salir.
    .outlook = { outlook-after-fix }
    .sender-admin = Haga que el programa envíe por el servidor SMTP de su proveedor o por un servicio de envío, con nombre de usuario y contraseña.
    .sender-admin-2 = O configure el servidor de correo del equipo con un host inteligente. Para Exim en Debian, ejecute dpkg-reconfigure exim4-config. Para PHP, revise sendmail_path.

local-filter-down = El filtro de correo no funciona
    .happened = El filtro antispam o antivirus del servidor no respondió, así que el servidor no pudo aceptar el mensaje.
    .outlook = { outlook-later }
    .recipient-admin = Compruebe que el servicio de filtrado (milter, Amavis, Rspamd o ClamAV) está en marcha, y lea su registro.

address-being-verified = La dirección aún se está comprobando
    .happened = La puerta de enlace del destinatario pregunta al servidor que tiene detrás si la dirección existe, y aún no tiene respuesta.
    .outlook = { outlook-later }
    .sender = { try-later }
    .recipient-admin = Si dura, compruebe que la puerta de enlace llega al servidor de buzones para verificar direcciones.

server-disk-full = El servidor no tiene espacio
    .happened = Al servidor receptor le falta espacio en disco o memoria. Afecta a todo el servidor, no solo a este buzón.
    .outlook = { outlook-later }
    .recipient-admin = Libere espacio en los volúmenes de la cola de correo y los registros. Los servidores dejan de aceptar correo mucho antes de que se llene el disco.
    .recipient-admin-2 = Si hay espacio suficiente, revise el límite de tamaño de los mensajes. Postfix rechaza todo el correo si el espacio libre no llega a una vez y media el valor de message_size_limit.

connection-refused = El servidor rechaza las conexiones
    .happened = El equipo que debería recibir el correo del destinatario rechazó la conexión. Allí no escucha ningún servidor de correo, o un firewall rechaza al remitente.
    .outlook = { outlook-later }
    .recipient-admin = Compruebe que el servidor está en marcha y escucha en el puerto 25, que el firewall deja pasar al remitente y que el registro MX apunta a él.
    .sender = Revise lo escrito después de la @. Si es urgente, contacte con el destinatario por otro medio.
    .sender-admin = Si también falla el correo a otros dominios, su propio firewall o su proveedor bloquea el puerto 25 de salida.

connection-dropped = La conexión se interrumpió
    .happened = La conexión entre los servidores se cortó, o agotó su tiempo, antes de completarse el mensaje.
    .outlook = { outlook-later }
    .recipient-admin = Si se repite, lea el registro del servidor de esa hora y busque un firewall que inspeccione SMTP.
    .sender-admin = Si solo fallan los mensajes grandes, revise la MTU de la ruta de red. Si se corta en el saludo, puede que la dirección IP de envío esté bloqueada.

connection-timed-out = El servidor no responde
    .happened = El servidor de correo del destinatario no respondió. Está caído, o algo bloquea la conexión por el camino.
    .outlook = { outlook-later }
    .recipient-admin = Compruebe que el servidor está en marcha, que el puerto 25 es accesible desde fuera y que el registro MX apunta a él.
    .sender-admin = Si se agota el tiempo con todos los dominios, su firewall o su proveedor de internet o de nube bloquea el puerto 25 saliente. Pida que lo abran, o envíe por un servidor de retransmisión en el puerto 587.
    .sender = Revise lo escrito después de la @. Si es urgente, contacte con el destinatario por otro medio.

unencoded-characters = Caracteres que el correo no admite
    .happened = Una dirección, un nombre, la contraseña o el texto tiene un carácter que el programa de envío no codificó, como una tilde, un salto de línea o un signo invisible.
    .outlook = { outlook-after-fix }
    .sender-admin = Busque tildes, letras no latinas y espacios o saltos de línea sobrantes en las direcciones, los nombres y los ajustes. Haga que el programa cree el mensaje con su biblioteca de correo, en UTF-8.
    .sender = Vuelva a escribir las direcciones y los nombres, sin tildes ni letras especiales.

commands-out-of-order = Los servidores no se entendieron
    .happened = El servidor no entendió un comando del lado que envía, o lo recibió en el orden equivocado.
    .outlook = { outlook-after-fix }
    .sender-admin = Lea el diálogo SMTP en el registro del programa de envío; la causa real suele ser un rechazo anterior. Compruebe que el programa saluda con EHLO y espera cada respuesta, y que ningún firewall reescribe SMTP.
    .sender-admin-2 = Un error de sintaxis suele indicar que la dirección del remitente o de un destinatario está vacía o mal formada. Revise las direcciones que recibió el programa.

delivery-program-failed = Falló el programa de entrega
    .happened = El servidor del destinatario pasa el correo de esta dirección a un programa, como un filtro o un sistema de tickets, y ese programa falló.
    .outlook = { outlook-after-fix }
    .recipient-admin = Ejecute a mano el programa del archivo de alias o de reenvío, y revise su ruta, sus permisos y su registro.
    .sender = { tell-recipient }

mailbox-not-writable = No se puede escribir en el buzón
    .happened = El servidor receptor aceptó el mensaje, pero no pudo guardarlo en el buzón.
    .outlook = { outlook-after-fix }
    .recipient-admin = Revise el propietario y los permisos del buzón, y que su disco o base de datos está montado y en buen estado.
    .sender = { tell-recipient }

server-misconfigured = El servidor está mal configurado
    .happened = El servidor que respondió tiene un error de configuración, o no llega a su propia lista de usuarios.
    .outlook = { outlook-after-fix }
    .recipient-admin = Lea el registro del servidor a la hora de este informe; indica el ajuste, la tabla o el reenvío incorrecto.
    .recipient-admin-2 = No se puede leer una tabla de consulta. Revise su ruta y sus permisos. En Postfix, genere su archivo .db con postmap, o con newaliases para los alias.
    .sender = { tell-recipient }

server-busy = El servidor está saturado o caído por ahora
    .happened = El servidor receptor está sobrecargado o fuera de servicio por el momento.
    .outlook = { outlook-later }
    .sender = { try-later }
    .recipient-admin = Si dura horas, revise el servicio de correo y la carga del servidor.

## General

sender-checks-failed = Remitente no verificado
    .happened = El servidor receptor no pudo confirmar que el mensaje viniera realmente del dominio del remitente.
    .outlook = { outlook-after-fix }
    .sender-admin = Si el servicio que lo envió es suyo, compruebe que SPF, DKIM y DMARC lo cubren.
    .sender-admin-2 = { check-forgery }
    .sender = Envíe desde su cuenta de correo habitual, no mediante otro servicio o un reenvío.

sender-refused = Remitente rechazado
    .happened = El servidor receptor no acepta correo de este remitente o de su servidor. No dice por qué.
    .outlook = { outlook-after-fix }
    .sender-admin = Revise la dirección y el dominio del remitente, el DNS inverso del servidor y las listas de bloqueo públicas. Si todo está bien, pregunte el motivo al postmaster del destinatario.
    .recipient-admin = Permita a este remitente si el correo es deseado.

content-refused = Contenido rechazado
    .happened = Un filtro rechazó el mensaje por algo de su contenido. No dice qué.
    .outlook = { outlook-changed }
    .sender = Pruebe con un mensaje sencillo, sin enlaces ni adjuntos, y comparta los archivos con un enlace.
    .recipient-admin = Averigüe qué filtro lo rechazó, y permítalo si es deseado.

server-unreachable = Servidor inaccesible
    .happened = No se pudo contactar con el servidor de correo del destinatario.
    .outlook = { outlook-later }
    .recipient-admin = Compruebe que el servidor está en marcha, que el puerto 25 es accesible desde fuera y que el registro MX apunta a él.
    .sender = Revise lo escrito después de la @. Si es urgente, contacte con el destinatario por otro medio.
    .sender-admin = Si también falla el correo a otros dominios, revise el DNS y el firewall de salida.

time-ran-out = Sin entrega tras repetidos intentos
    .happened = El servidor de envío lo intentó una y otra vez y no logró pasar el mensaje al servidor del destinatario. El informe no dice con qué tropezó cada intento.
    .outlook = { outlook-later }
    .recipient-admin = Compruebe que el servidor estaba en marcha y accesible, y que los registros MX son correctos.
    .sender-admin = El registro o el seguimiento de mensajes del servidor de envío muestra el error de cada intento.
    .sender = Revise lo escrito después de la @. Si es urgente, contacte con el destinatario por otro medio.

temporary-fault = Fallo pasajero del servidor
    .happened = El servidor receptor aplazó el mensaje por un problema temporal, y pide otro intento más tarde.
    .outlook = { outlook-later }
    .sender = { try-later }
    .recipient-admin = Si dura horas, lea el registro del servidor a la hora de este informe.

server-fault = Fallo del servidor
    .happened = El sistema de correo receptor tuvo un fallo propio.
    .outlook = { outlook-later }
    .recipient-admin = Consulte el registro del servidor a la hora de este informe.
    .sender = Si vuelve a ocurrir, avise al destinatario por otro medio y pásele este informe.

refused-by-policy = Rechazado por una directiva
    .happened = Una regla del servidor que respondió no permite este mensaje. La respuesta no dice cuál.
    .outlook = { outlook-after-fix }
    .recipient-admin = Busque en el registro del servidor qué directiva rechazó el mensaje, y permita al remitente si el correo es deseado.
    .sender-admin = Descarte su propio lado: revise SPF, DKIM, DMARC y el DNS inverso, y que el servidor no esté en ninguna lista de bloqueo.
    .sender = Pruebe con un mensaje sencillo, sin enlaces ni adjuntos. Si también falla, pase este informe al destinatario por otro medio.

not-stated = No se indica el motivo
    .happened = El informe no dice por qué.
    .outlook = El informe no dice si servirá volver a enviarlo.
    .sender-admin = Busque este mensaje en el registro o el seguimiento de mensajes del servidor, que contiene la respuesta completa.
    .sender = Revise la dirección e inténtelo una vez más. Si falla, contacte con el destinatario por otro medio.

not-recognised = Texto no reconocido
    .happened = Bouncelens no reconoce este texto.
    .outlook = { outlook-unknown-help }
    .sender-admin = Lea las palabras del servidor, que pueden indicar qué hacer. Si no, búsquelas o pregunte al postmaster de ese servidor.
    .sender = Si es urgente, llame al destinatario o pídale otra dirección.

mailbox-store-unreachable = El almacén de buzones no responde
    .happened = El servidor de correo del destinatario aceptó el mensaje, pero no puede conectar con el programa que deja el correo en los buzones (LMTP, a menudo Dovecot).
    .outlook = { outlook-later }
    .recipient-admin = Compruebe que el almacén de buzones está en marcha con LMTP activado, y que escucha en el socket, o en la dirección y el puerto, que usa el servidor de correo. Su propio registro indica por qué se detuvo.

relay-wants-sign-in = El relay de salida exige iniciar sesión
    .happened = El propio servidor de salida o relay del remitente no transmitió el mensaje, porque el equipo que envía no inició sesión ni figura en su lista.
    .outlook = { outlook-after-fix }
    .sender-admin = Haga que el servidor que envía inicie sesión en el relay (autenticación SMTP en el puerto 587), o añada su dirección IP a las autorizadas.
    .sender-admin-2 = Si ya hay una contraseña configurada, el servidor no la está usando. En Postfix, revise smtp_sasl_auth_enable, y compruebe que sasl_passwd tiene exactamente el mismo nombre y puerto que relayhost.

forwarding-breaks-checks = El reenvío rompió las comprobaciones
    .happened = El servidor del destinatario reenvió el mensaje a otro buzón, que lo rechazó porque el servidor que reenvía no puede enviar en nombre del dominio del remitente. No hay que cambiar los registros del remitente.
    .outlook = { outlook-after-fix }
    .recipient-admin = Haga que el servidor que reenvía reescriba la dirección de retorno (SRS), deje intactas las firmas DKIM y, si puede, añada un sello ARC.
    .recipient = Haga que el otro buzón recoja su correo en vez de reenviarlo, o dé directamente esa dirección.

forwarding-breaks-dmarc = El reenvío hizo fallar la comprobación DMARC
    .happened = El servidor del destinatario reenvió el mensaje a otro buzón, que lo rechazó por la directiva DMARC del dominio del remitente. Tras un reenvío, solo una firma DKIM puede superar esa comprobación, y el mensaje no tenía ninguna intacta.
    .outlook = { outlook-after-fix }
    .recipient-admin = Haga que el servidor que reenvía deje el mensaje sin cambios, sin pie ni etiqueta en el asunto, y añada un sello ARC. Una lista de correo tiene que poner su propia dirección en el campo De. Reescribir la dirección de retorno (SRS) no sirve aquí.
    .recipient = Haga que el otro buzón recoja su correo en lugar de reenviarlo, o dé esa dirección a sus contactos.
    .sender-admin = Firme el correo de su dominio con DKIM, para que resista el reenvío. No añada a su registro SPF el servidor que reenvía.

forwarder-blocked = El servidor que reenvía está bloqueado
    .happened = El servidor del destinatario reenvió el mensaje a otro buzón, cuyo proveedor bloquea a ese servidor. El servidor del remitente no está bloqueado.
    .outlook = { outlook-after-fix }
    .recipient-admin = Filtre el spam antes de reenviar, compruebe el DNS inverso del servidor que reenvía y pida al proveedor o a su lista que retire el bloqueo.

mailbox-store-lacks-smtputf8 = El sistema del destinatario no guarda correo internacional
    .happened = El servidor del destinatario aceptó un mensaje con caracteres internacionales en direcciones o encabezados, pero el sistema que hay detrás carece de SMTPUTF8.
    .outlook = { outlook-after-fix }
    .recipient-admin = Deje de ofrecer SMTPUTF8 en el servidor que recibe (en Postfix, smtputf8_enable = no), o actívelo en el sistema que hay detrás.
    .sender = Mientras tanto, envíe de nuevo sin acentos ni letras no latinas en nombres, direcciones y asunto.
    .sender-admin = Si las direcciones no tienen caracteres especiales, algún encabezado lleva texto no ASCII sin codificar. Haga que el programa de envío lo codifique (RFC 2047).

alias-target-missing = El alias lleva a una dirección que ya no existe
    .happened = La dirección a la que se escribió es un alias, una lista o un reenvío, y pasa el correo a una dirección que no existe. El remitente no escribió nada mal, y si es una lista, puede que otros miembros hayan recibido el mensaje.
    .outlook = { outlook-after-fix }
    .recipient-admin = Corrija o quite esa entrada del alias, la lista o la regla de reenvío.
    .recipient = Si tiene activado el reenvío de su correo, actualice la dirección de destino.
    .sender = { tell-recipient }

alias-domain-missing = El reenvío lleva a un dominio que no recibe correo
    .happened = La dirección a la que se escribió pasa el correo a otra, cuyo dominio no existe o no recibe correo. El remitente no escribió nada mal.
    .outlook = { outlook-after-fix }
    .recipient-admin = Corrija o quite esa entrada del alias, la lista o la regla de reenvío.
    .recipient = Si tiene activado el reenvío de su correo, actualice la dirección de destino.
    .sender = { tell-recipient }

own-server-claims-domain = El propio servidor cree suyo el dominio
    .happened = El propio servidor del remitente buscó este buzón en sí mismo y no lo encontró. Nunca preguntó al servidor del destinatario, así que la dirección puede ser correcta.
    .outlook = { outlook-after-fix }
    .sender-admin = Si el correo del dominio está alojado en otro sitio, quítelo de los dominios locales de este servidor (mydestination en Postfix, dominios aceptados en Exchange, enrutamiento de correo en cPanel). Si está aquí, revise la ortografía o cree el buzón.

receivers-dns-failing = El DNS del servidor receptor no funciona
    .happened = El servidor receptor no puede resolver nombres en el DNS, así que rechaza a remitentes cuyo dominio y servidor están bien.
    .outlook = { outlook-after-fix }
    .recipient-admin = Revise el resolutor DNS del servidor: que está en marcha, que el firewall deja salir sus consultas y que no bloquea este nombre. En un chroot o un contenedor, Postfix tiene su propio resolv.conf.

client-address-hidden = El servidor ve una dirección privada como remitente
    .happened = El servidor receptor evaluó una dirección IP privada, así que su comprobación solo podía fallar. O bien un proxy, un router o Docker oculta la dirección real del remitente, o bien un programa de la red local no se autenticó.
    .outlook = { outlook-after-fix }
    .recipient-admin = Si el correo externo también muestra esta dirección, deje pasar la real: use el protocolo PROXY o la red del host, y desactive la reescritura de direcciones en la entrada. No marque como de confianza la dirección del proxy, ya que crearía un relay abierto.
    .sender-admin = Si es un programa de su propia red, haga que se autentique en el puerto 587.

outgoing-port-blocked = El servidor del remitente no tiene salida
    .happened = El servidor del remitente no puede conectarse a otros servidores de correo. Su propio firewall, o su proveedor de alojamiento o de internet, bloquea el puerto 25 de salida, como hace la mayoría de forma predeterminada.
    .outlook = { outlook-after-fix }
    .sender-admin = Pida al proveedor que abra el puerto 25 de salida y revise su propio firewall. Si sigue cerrado, envíe mediante un relay en el puerto 587.
    .sender-admin-2 = Este intento se hizo por IPv6. Si IPv6 no funciona en el servidor, haga que use solo IPv4 (inet_protocols = ipv4 en Postfix).

own-dns-failing = El servidor del remitente no puede usar el DNS
    .happened = El propio servidor del remitente no puede consultar dónde entregar el correo. Su resolutor DNS no responde, o responde mal. El problema no es el dominio del destinatario.
    .outlook = { outlook-after-fix }
    .sender-admin = Pruebe el DNS desde el propio servidor de correo: que su resolutor está en marcha, que el firewall permite la salida por el puerto 53 y que se valida DNSSEC. En un chroot o un contenedor, Postfix tiene su propio resolv.conf.

own-relay-unreachable = El propio relay no responde
    .happened = El servidor del remitente no pudo comunicarse con su propio relay o filtro, así que el mensaje no ha salido del lado del remitente. El destinatario no interviene.
    .outlook = { outlook-later }
    .sender-admin = Compruebe que el relay o filtro funciona, que su nombre y puerto son correctos en la configuración y que ningún cortafuegos lo impide.

own-server-fault = Problema en el propio servidor del remitente
    .happened = El propio servidor de correo del remitente tuvo un problema interno. El destinatario no interviene.
    .outlook = { outlook-later }
    .sender-admin = Lea el registro del servidor justo antes de este error, donde una advertencia nombra el ajuste, el archivo o el servicio que falla. Compruebe el espacio en disco y que sus filtros y servicios de consulta funcionan.
    .sender-admin-2 = No se puede leer una tabla de consulta. Revise su ruta y sus permisos. En Postfix, genere su archivo .db con postmap, o con newaliases para los alias.
    .sender-admin-3 = Es lo que responde Postfix cuando falla un filtro de correo (milter). Compruebe que OpenDKIM, Rspamd o el filtro que use está en marcha y puede leer sus claves.
    .sender-admin-4 = El servidor de retransmisión (smarthost) indicado en los ajustes lleva de vuelta al propio servidor. Corrija su nombre y su puerto. En Exim, el puerto va tras dos signos de dos puntos.

rejected-by-own-server = Rechazado por el propio servidor del remitente
    .happened = Una regla del propio servidor o servicio del remitente no permite este mensaje. Nunca llegó al servidor del destinatario.
    .outlook = { outlook-after-fix }
    .sender-admin = Compruebe que el programa se autentica y que la dirección del remitente es la de esa cuenta o una que esta puede usar.
    .sender-admin-2 = Busque la regla en el registro del servidor o en un seguimiento de mensajes, y cámbiela si el mensaje debe salir.

relay-rejects-greeting = El relay de Google rechaza el saludo del servidor
    .happened = El relay SMTP de Google cerró la conexión en el saludo (EHLO), porque el servidor dio un nombre que no es un dominio de la organización. Dice que se intente más tarde, pero eso no sirve.
    .outlook = { outlook-after-fix }
    .sender-admin = Use como nombre EHLO uno de sus dominios de Google Workspace, no localhost: smtp_helo_name en Postfix, o el nombre de cliente en el programa.

exchange-out-of-date = El servidor Exchange que envía está obsoleto
    .happened = Microsoft 365 limita o bloquea el correo de un servidor Exchange local sin soporte o sin actualizaciones de seguridad.
    .outlook = { outlook-after-fix }
    .sender-admin = Actualice ese servidor Exchange. Para ganar tiempo, pause la medida en el centro de administración de Exchange, en Informes > Flujo de correo; se permite 90 días al año.

default-domain-limit = Límite de las direcciones onmicrosoft.com alcanzado
    .happened = Microsoft 365 solo permite a una organización escribir a 100 destinatarios externos al día desde sus direcciones onmicrosoft.com, pensadas para pruebas.
    .outlook = { outlook-after-fix }
    .sender-admin = Añada su propio dominio en Configuración > Dominios y hágalo la dirección principal de cada buzón que envíe.

one-domain-at-a-time = El destinatario debe enviarse aparte
    .happened = El servidor receptor quiere a este destinatario en una entrega aparte, porque los demás tienen otro dominio u otra configuración. Los servidores lo hacen en el siguiente intento.
    .outlook = { outlook-later }
    .sender-admin = No hay que hacer nada salvo que el mensaje se devuelva. En ese caso, haga que el programa reintente tras un error temporal, o envíe a un dominio cada vez.

ip-unknown-to-t-online = T-Online no ha aprobado el servidor que envía
    .happened = T-Online bloquea el correo de direcciones IP que aún no conoce o en las que no confía. Un servidor nuevo queda bloqueado aunque nunca haya enviado spam.
    .outlook = { outlook-after-fix }
    .sender-admin = Dé al servidor DNS directo e inverso coincidentes en su propio dominio y publique sus datos de contacto en la web de ese dominio. Luego escriba a la dirección de la respuesta e indique la IP.

relayed-from-untrusted-pool = El siguiente servidor no retransmite para Microsoft 365
    .happened = Microsoft 365 transmitió el mensaje y el siguiente servidor no quiso retransmitirlo. El correo reenviado que no superó SPF ni DKIM sale de direcciones IP en las que las pasarelas no confían. Si el mensaje no se reenvió, ese servidor no atiende el dominio del destinatario.
    .outlook = { outlook-after-fix }
    .sender-admin = Si el mensaje se reenvió y su correo entra por otra pasarela, active el filtrado mejorado para conectores. Un seguimiento de mensajes muestra si se usó el grupo de retransmisión.
    .recipient-admin = Si no se reenvió, compruebe que los registros MX apuntan a un servidor que acepte su dominio.

## Reports

spam-complaint = Denunciado como spam
    .happened = El mensaje llegó, y el destinatario lo denunció como no deseado.
    .outlook = Más correo a esta dirección dañará la reputación del remitente.
    .sender = Deje de escribir a esta dirección y quítela de la lista de correo.

unsubscribe-request = Pidió darse de baja
    .happened = El destinatario pidió no recibir más este correo.
    .outlook = Más correo a esta dirección dañará la reputación del remitente.
    .sender = Deje de escribir a esta dirección y quítela de la lista de correo.

reported-as-virus = Denunciado por contener un virus
    .happened = Se denunció que el mensaje contiene un virus.
    .outlook = Más correo así hará que bloqueen el servidor de envío.
    .sender-admin = Si el mensaje salió de sus sistemas, analice el equipo del remitente y cambie la contraseña de la cuenta.

reported-as-fraud = Denunciado como fraude
    .happened = El mensaje se denunció como fraude o phishing.
    .outlook = Más correo así hará que bloqueen el servidor de envío.
    .sender-admin = Compruebe si la cuenta ha sido secuestrada, o si otra persona suplanta su dirección.

reported-failing-checks = Aviso de fallo en las comprobaciones del remitente
    .happened = Un mensaje con el dominio del remitente en su dirección From no superó la comprobación SPF, DKIM o DMARC. Puede haberse entregado de todos modos.
    .outlook = Es un informe para el propietario del dominio, no un rebote.
    .sender-admin = Si el servidor que lo envió es suyo, haga que firme con DKIM para su dominio e inclúyalo en el registro SPF.
    .sender-admin-2 = { check-forgery }

not-processed = Llegó, pero no se procesó
    .happened = El mensaje llegó, pero el software del destinatario no pudo procesarlo.
    .outlook = { outlook-after-fix }
    .recipient-admin = Averigüe por qué el programa receptor no pudo procesar el mensaje, y pídalo de nuevo.
