<?xml version="1.0" encoding="UTF-8"?>
<!-- The media types and extensions of RFC 6533 §6.3 to §6.5 and RFC 6532 §3.7. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="message/global-delivery-status">
    <comment>Delivery report</comment>
    <sub-class-of type="text/plain"/>
    <icon name="bouncelens"/>
    <glob pattern="*.u8dsn"/>
  </mime-type>
  <mime-type type="message/global-disposition-notification">
    <comment>Read receipt</comment>
    <sub-class-of type="text/plain"/>
    <icon name="bouncelens"/>
    <glob pattern="*.u8mdn"/>
  </mime-type>
  <mime-type type="message/global-headers">
    <comment>Mail header</comment>
    <sub-class-of type="text/plain"/>
    <icon name="bouncelens"/>
    <glob pattern="*.u8hdr"/>
  </mime-type>
  <mime-type type="message/global">
    <comment>International mail message</comment>
    <sub-class-of type="message/rfc822"/>
    <glob pattern="*.u8msg"/>
  </mime-type>
  <mime-type type="application/vnd.ms-outlook">
    <comment>Outlook message</comment>
    <sub-class-of type="application/x-ole-storage"/>
    <glob pattern="*.msg"/>
  </mime-type>
  <!-- With two types for one extension, the content decides, so that plain text stays with its editor. -->
  <mime-type type="text/x-plain-message">
    <comment>Plain text</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.msg"/>
  </mime-type>
</mime-info>
