<?php
// A whole Laravel application on Debian's packages. It keeps its files in the current folder.
require 'Illuminate/autoload.php';

use Illuminate\Contracts\Debug\ExceptionHandler;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Foundation\Application;
use Illuminate\Foundation\Exceptions\Handler;
use Illuminate\Foundation\Http\Kernel;
use Illuminate\Http\Request;
use Illuminate\Http\Resources\Json\JsonResource;
use Illuminate\Support\Facades\Route;
use Illuminate\Support\Facades\Schema;
use Illuminate\Support\ServiceProvider;

class Product extends Model
{
    public $timestamps = false;
    protected $guarded = [];
    protected $casts = ['price' => 'integer', 'sale' => 'boolean', 'tags' => 'array'];
}

class Routes extends ServiceProvider
{
    public function boot()
    {
        if (!Schema::hasTable('products')) $this->seed();

        $pagers = ['page' => 'paginate', 'simple' => 'simplePaginate', 'cursor' => 'cursorPaginate'];
        foreach ($pagers as $name => $pager) {
            $this->serve("api/$name", $pager, fn ($value) => $value);
            $this->serve("api/$name-resource", $pager, fn ($value) => $value instanceof Model
                ? new JsonResource($value)
                : JsonResource::collection($value));
        }
    }

    private function serve($root, $pager, $present)
    {
        $page = fn ($rows) => $present($rows->orderBy('id')->$pager(request('per_page')));
        Route::get("$root/nothing", fn () => $page(Product::where('id', 0)));
        Route::get("$root/products", fn () => $page(Product::where('price', '<=', request('max', PHP_INT_MAX))));
        Route::get("$root/products/{id}", fn ($id) => $present(Product::findOrFail($id)));
        Route::post("$root/products", fn () => $present(Product::create($this->fields('required'))));
        Route::patch("$root/products/{id}", fn ($id) => $present(tap(Product::findOrFail($id))->update($this->fields('sometimes'))));
        Route::delete("$root/products/{id}", function ($id) {
            Product::findOrFail($id)->delete();
            return response()->noContent();
        });
    }

    private function fields($presence)
    {
        $fields = request()->validate([
            'title' => "$presence|string",
            'price' => "$presence|integer|min:0",
            'color' => 'string',
            'sale' => 'boolean',
            'tags' => 'array',
            'manual' => 'file',
        ]);
        if (isset($fields['manual'])) $fields['manual'] = $fields['manual']->get();
        return $fields;
    }

    private function seed()
    {
        Schema::create('products', function ($table) {
            $table->id();
            $table->integer('price');
            foreach (['title', 'color', 'description', 'manual', 'tags', 'sale'] as $name) {
                $table->text($name)->nullable();
            }
        });
        Product::insert(json_decode(getenv('ROWS'), true));
    }
}

$app = new Application(getcwd());
$app->singleton(ExceptionHandler::class, Handler::class);
$app->make(Kernel::class)->handle(Request::capture())->send();
