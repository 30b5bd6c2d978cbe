// The headers that a class's file may have, in many languages. Case, accents and punctuation do not count, and the
// likeliest comes first. Moodle's follow its language packs.

function listed(headers: string): string[] {
  return headers.split(/\s*[,\n]\s*/).filter(Boolean);
}

export const STUDENT = listed(`student, student name, students`);

/** Alone it is the whole name. Beside a first name it is the last name, and the other way round. */
export const NAME = listed(`name, nom, nombre, nome, naam, nume, namn, navn, nimi, nama, jméno, név, izena, όνομα, имя,
  ім'я, اسم, الاسم, שם, नाम, ชื่อ, 名前, 이름`);

export const FULL_NAME = listed(`full name, your name, your full name, what is your name, first and last name,
  student's name, name of student, name (first and last), first name and surname, name and surname, pupil, learner
  vollständiger Name, Vor- und Nachname, Name Vorname, dein Name, Ihr Name, Schüler, Schülerin, Schüler/in, Teilnehmer/in
  nom complet, nom et prénom, prénom et nom, nom prénom, votre nom, élève, étudiant, étudiant(e), estudiant, nom i cognoms
  nombre completo, nombre y apellido, nombre y apellidos, apellidos y nombre, apellidos y nombres, nombre del alumno
  nombre del estudiante, tu nombre, estudiante, alumno, alumna, alumno/a, nome completo, nome do aluno, aluno, estudante
  nome e cognome, cognome e nome, studente, alunno, volledige naam, leerling, fullständigt namn, elev, oppilas, nume complet
  imię i nazwisko, uczeń, jméno a příjmení, ad soyad, adı soyadı, tam adı, öğrenci, nama lengkap, họ và tên, họ tên
  ονοματεπώνυμο, πλήρες όνομα, μαθητής, ФИО, полное имя, студент, ученик, ПІБ, الاسم الكامل, اسم الطالب, طالب, שם מלא
  姓名, 全名, 学生, 氏名, フルネーム, 성명, 전체 이름, 학생`);

export const FIRST_NAME = listed(`first name, given name, forename, Vorname, prénom, nombres, primeiro nome, voornaam
  förnamn, fornavn, etunimi, prenume, imię, keresztnév, vardas, ad, adı, Μικρό/Βαπτιστικό όνομα, الاسم الأول, שם פרטי, 名`);

export const LAST_NAME = listed(`last name, surname, family name, Nachname, Familienname, nom de famille, apellido(s)
  apellido, cognoms, apelidos, apelido, sobrenome, cognome, achternaam, efternamn, efternavn, etternavn, sukunimi
  nume de familie, nazwisko, příjmení, vezetéknév, pavardė, abizena(k), soyad, soyadı, επίθετο, επώνυμο, фамилия, прізвище
  الاسم الأخير, שם משפחה, 姓, 성`);

export const ID = listed(`student id, student number, id, id number, user id, ID-Nummer, student no, Matrikelnummer
  numéro d'identification, numéro d'étudiant, número de ID, número ID, matrícula, número de identificação (ID), matricola
  codice identificativo, nummer (ID), studentnummer, număr ID, ID numarası, ID numeris, ID zenbakia, αναγνωριστικός αριθμός
  индивидуальный номер, індивідуальний номер, رقم المُعرَّف, 学号, 学籍番号, IDナンバ, 학번, id 번호
  username, Anmeldename, Nutzername, nom d'utilisateur, nombre de usuario, nome de usuário, nome utente, gebruikersnaam`);

export const EMAIL = listed(`email, email address, your email, E-Mail-Adresse, adresse de courriel, adresse e-mail
  adresse de messagerie, courriel, dirección de correo, dirección de correo electrónico, correo electrónico, correo
  adreça electrònica, enderezo de correo, endereço de e-mail, indirizzo email, posta elettronica, e-mailadres, e-postadress
  e-post, sähköposti, adres e-mail, adresa de e-mail, el. pašto adresas, helbide elektronikoa, e-posta adresi, e-posta
  διεύθυνση ηλε.ταχυδρομείου, адрес электронной почты, електронна пошта, عنوان البريد الإلكتروني, 电子邮件地址, メールアドレス, 이메일 주소`);

export const VARIANT = listed(`variant, version, variante, versão, versione, versie, wersja, вариант, варіант`);

/** Google Forms starts with this column. */
export const TIMESTAMP = listed(`timestamp, Zeitstempel, horodateur, marca temporal, carimbo de data/hora
  informazioni cronologiche, tijdstempel, tidstämpel, sygnatura czasowa, отметка времени, タイムスタンプ, 时间戳记, 타임스탬프`);

/** Microsoft Forms has this column, and its column "ID" only counts the responses. */
export const COMPLETION_TIME = listed(`completion time, Fertigstellungszeit, heure de fin, hora de finalización
  hora de conclusão, ora di completamento, tijd van voltooien, slutförandetid, godzina ukończenia, 完了時刻, 完成时间`);

/** What a course's own system adds to the answers. */
export const BOOKKEEPING =
  listed(`section id, section ids, section sis id, section sis ids, root account, submitted, attempt
  elapsed time, item id, item type, earned points, status, n correct, n incorrect, score, number of correct
  number of incorrect, no response, points possible, overall score, state, started, started on, completed, duration
  time taken, institution, department, start time, last modified time, total points, quiz feedback, grade posted time
  total score, out of, still to mark, remark
  Abteilung, begonnen, begonnen am, beendet, Dauer, verbrauchte Zeit, Startzeit, Punktzahl, Gesamtpunktzahl
  département, statut, état, commencé, commencé le, terminé, durée, temps utilisé, heure de début, total des points
  institución, departamento, estado, comenzado, comenzado el, finalizado, duración, tiempo requerido, hora de inicio
  puntuación, total de puntos, instituição, iniciada, iniciado em, terminada, tempo gasto, pontuação
  istituzione, dipartimento, stato, iniziato, completato, tempo impiegato, ora di inizio, punteggio
  instituut, afdeling, gestart, voltooid, tijdsduur, begintijd`);

// Moodle puts a question's number after each of these.
export const RESPONSE = listed(`response, Antwort, réponse, respuesta, resposta, risposta data, risposta, antwoord, svar
  răspuns, atsakas, odpowiedź, yanıt, απόκριση, ответ, відповідь, الاستجابة, 解答, 回答, 응답`);

export const QUESTION = listed(
  `question, Frage, pregunta, pergunta, questão, domanda, vraag, fråga, pytanie, soru, вопрос`,
);

export const RIGHT_ANSWER =
  listed(`right answer, richtige Antwort, réponse correcte, respuesta correcta, resposta correcta
  resposta correta, risposta giusta, juist antwoord, rätt svar, răspuns corect, teisingas atsakymas, doğru yanıt
  σωστή απάντηση, правильный ответ, правильна відповідь, الإجابة الصحيحة, 正解, 标准答案, 정답`);
