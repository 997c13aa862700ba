<?php
// Installs the WordPress in the current folder, posts the rows, and prints an application password.
(new mysqli('localhost', 'root', '', '', 0, getenv('DATABASE_SOCKET')))->query('create database wordpress');

// WordPress leaves out its own version of this, which would send mail.
function wp_new_blog_notification() {}

define('WP_INSTALLING', true);
require 'wp-load.php';
require 'wp-admin/includes/upgrade.php';

$user = wp_install('Shop', 'admin', 'admin@example.com', false, '', 'only-for-tests')['user_id'];
foreach (get_posts(['post_type' => ['post', 'page'], 'post_status' => 'any']) as $sample) {
    wp_delete_post($sample->ID, true);
}
foreach (json_decode($argv[1]) as $row) {
    wp_insert_post([
        'import_id' => 100 + $row->id,
        'post_title' => $row->title,
        'post_content' => $row->description,
        'post_status' => 'publish',
        'post_author' => $user,
        // Lists are newest first.
        'post_date' => gmdate('Y-m-d H:i:s', 1700000000 - 60 * $row->id),
    ]);
}
update_option('permalink_structure', '/%postname%/');
echo WP_Application_Passwords::create_new_application_password($user, ['name' => 'tests'])[0];
