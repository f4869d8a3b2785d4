import type { ColumnUse } from '@contract/admin/userImport';

/** Parts of a family name that have a column of their own. */
type NamePart = 'lastNamePrefix' | 'secondLastName';

export type Meaning = Exclude<ColumnUse, 'otherEmail'> | NamePart;

/**
 * What directories and HR systems call their columns. Of two columns with one meaning, the one on
 * the earlier line is the better. Case, accents, punctuation and plural endings do not matter.
 */
export const knownHeadings: Record<Meaning, string[]> = {
  email: [
    `work email, work email address, business email, business email address, company email, corporate email, office email, email work, primary email,
     primary email address, primary work email, email primary work, primary smtp address, employee email, geschäftliche E-Mail, E-Mail geschäftlich, dienstliche E-Mail,
     e-mail professionnel, adresse e-mail professionnelle, correo corporativo, correo de trabajo, email aziendale, e-mail corporativo, zakelijk e-mailadres,
     工作邮箱, 企业邮箱, 公司邮箱, 办公邮箱, 工作郵箱, 企業郵箱, 公司郵箱, 公司信箱, 工作電郵`,
    `email, email address, mail, mail address, email id, user email, email 1 value, email 1, windows email address, E-Mail-Adresse, Mailadresse, courriel,
     adresse courriel, adresse e-mail, adresse mail, adresse de messagerie, adresse électronique, mél, correo, correo electrónico, correos electrónicos,
     dirección de correo, dirección de correo electrónico, posta elettronica, indirizzo email, indirizzo di posta elettronica, indirizzo posta elettronica, endereço de e-mail,
     correio eletrónico, e-mailadres, adres e-mail, e-post, e-postadress, e-postadresse, sähköposti, sähköpostiosoite, e-mailová adresa, e-mail cím, e-posta,
     электронная почта, эл почта, почта, адрес электронной почты, 邮箱, 邮箱地址, 电子邮箱, 电子邮件, 电子邮件地址, 邮件, 邮件地址, 郵箱, 郵箱地址, 電子郵箱, 電子郵件, 電子郵件地址, 電郵, 電郵地址, 電子信箱, 信箱`,
    `user principal name, upn, Benutzerprinzipalname, nom d'utilisateur principal, nombre principal de usuario, 用户主体名称, 使用者主體名稱`,
    `login, user name, sign-in name, Benutzername, Anmeldename, nom d'utilisateur, identifiant, nombre de usuario, nome utente, gebruikersnaam, 用户名, 账号, 帐号, 帳號, 使用者名稱`,
    'proxy addresses',
  ],
  name: [
    `full name, complete name, real name, employee name, legal name, staff name, member name, first and last name, first name last name, name and surname, vollständiger Name, Vor- und Nachname,
     Vorname Nachname, Mitarbeitername, nom complet, prénom nom, prénom et nom, nombre completo, nombre y apellidos, nome completo, nome e cognome, volledige naam, imię i nazwisko,
     fullständigt namn, fulde navn, fullt navn, koko nimi, celé jméno, teljes név, ad soyad, фио, полное имя, 姓名, 全名, 员工姓名, 員工姓名, 成员姓名, 真实姓名, 中文姓名, 中文名`,
    `display name, Anzeigename, nom d'affichage, nom affiché, nombre para mostrar, nome visualizzato, nome de exibição, weergavenaam, nazwa wyświetlana, visningsnamn, 显示名称, 显示名, 顯示名稱`,
    'name, nom, nombre, nome, naam, namn, navn, nimi, jméno, név, имя, 名字, 名称, 名稱',
    'cn, common name, employee, worker, person, member, user, Mitarbeiter, salarié, collaborateur, empleado, nominativo, medewerker, 员工, 員工, 成员, 成員',
  ],
  familyNameFirst: [
    `last name first name, last first, surname first name, family name given name, Name Vorname, Nachname Vorname, nom prénom, nom et prénom, apellidos y nombre, apellidos nombre, cognome e nome, cognome nome, nazwisko i imię`,
  ],
  firstName: [
    `first name, given name, forename, first, legal first name, Vorname, prénom, nombre de pila, primer nombre, primeiro nome, nome próprio, voornaam, voornamen, imię, imiona, förnamn, fornavn, etunimi,
     křestní jméno, keresztnév, prenume, 名`,
    'preferred first name, Rufname, roepnaam',
  ],
  lastName: [
    `last name, family name, surname, last, sn, legal last name, Nachname, Familienname, Zuname, nom de famille, apellido, primer apellido, apellido paterno, cognome, cognomi, sobrenome, apelido, último nome,
     achternaam, nazwisko, nazwiska, efternamn, efternavn, etternavn, sukunimi, příjmení, vezetéknév, soyad, фамилия, 姓, 姓氏`,
  ],
  lastNamePrefix: ['tussenvoegsel, voorvoegsel, surname prefix, last name prefix'],
  secondLastName: ['segundo apellido, apellido materno, second last name, second surname'],
  role: [
    'countersign role',
    `role, user role, role name, assigned role, Rolle, Benutzerrolle, rol, ruolo, ruoli, papel, papéis, rola, roll, rooli, szerepkör, роль, роли, 角色, 用户角色, 使用者角色, 用戶角色`,
  ],
  manager: [
    `manager email, manager email address, manager's email, email manager, manager mail, manager upn, manager user principal name, supervisor email, line manager email, reports to email,
     E-Mail Vorgesetzter, Vorgesetzter E-Mail, e-mail du responsable, e-mail du manager, correo del responsable, 上级邮箱, 直属上级邮箱, 主管邮箱, 上級郵箱, 主管郵箱`,
    'manager id, supervisor id, manager employee id, 直属主管工号, 直属主管UserID, 上级工号',
    `manager, manager name, manager's name, manager display name, line manager, direct manager, supervisor, supervisor name, reports to, reporting to, Vorgesetzter, Vorgesetzte, Führungskraft, responsable,
     responsable hiérarchique, supérieur, jefe, gerente, responsabile, gestor, leidinggevende, przełożony, руководитель, 上级, 直属上级, 直属主管, 直接上级, 直属领导, 主管, 经理, 上級, 直屬上級, 直屬主管, 經理`,
  ],
  groups: [
    `group, group name, user group, member of, Gruppe, Mitglied von, groupe, grupo, gruppo, gruppi, groep, grupa, grupy, grupp, grupper, ryhmä, skupina, группа, группы, 组, 群组, 用户组, 分组, 群組, 使用者群組`,
    'team, équipe, equipo, 团队, 團隊',
  ],
  id: [
    'employee id, employee number, employee no, staff id, distinguished name, dn, Personalnummer, matricule, 工号, 工號, 员工UserID, 员工编号, 員工編號',
  ],
  status: [
    `status, account status, user status, employee status, employment status, member status, worker status, position status, user account control, Kontostatus, Beschäftigungsstatus, statut, état, estado, stato, situação, stan, статус,
     状态, 账号状态, 帐号状态, 账户状态, 员工状态, 在职状态, 人员状态, 激活状态, 狀態, 帳號狀態, 帳戶狀態, 員工狀態, 在職狀態`,
  ],
  active: [
    `active, is active, enabled, is enabled, account enabled, active status, sign-in allowed, aktiv, aktiviert, Konto aktiviert, actif, activé, compte activé, activo, habilitado, attivo, abilitato, ativo, actief, aktywny,
     启用, 已启用, 是否启用, 是否在职, 在职, 是否激活, 啟用, 已啟用, 是否啟用, 是否在職, 在職`,
  ],
  inactive: [
    `disabled, is disabled, account disabled, inactive, is inactive, suspended, is suspended, deactivated, blocked, block credential, block sign in, sign-in blocked, deleted, is deleted, archived, terminated, bot, is bot,
     deaktiviert, gesperrt, inaktiv, Anmeldung blockieren, Anmeldeinformationen blockieren, désactivé, bloqué, inactivo, bloqueado, disabilitato, 禁用, 停用, 已停用, 是否禁用, 是否停用, 是否离职, 是否離職, 阻止凭据`,
  ],
  leavingDate: [
    `termination date, leaving date, exit date, employment end date, last working day, last day of work, deactivated date, soft deletion timestamp, Austrittsdatum, Austritt, date de sortie, fecha de baja, data di cessazione, datum uit dienst, 离职日期, 离职时间, 離職日期`,
  ],
  accountType: [
    'account type, user type, employee type, type, object class, recipient type details, Kontotyp, Benutzertyp, 账号类型, 帳號類型, 员工类型, 人员类型',
  ],
  unused: [
    `title, job title, position, function, job, department, description, notes, comment, nickname, middle name, company, office, Abteilung, Funktion, Titel, poste, fonction, cargo, puesto, 职位, 职务, 部门, 職位, 職稱, 部門, 备注, 備註`,
  ],
};
